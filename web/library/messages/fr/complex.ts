export const complex: Record<string, string> = {};
