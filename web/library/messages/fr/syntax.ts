export const syntax: Record<string, string> = {};
