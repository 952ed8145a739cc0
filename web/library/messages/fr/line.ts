export const line: Record<string, string> = {};
