export const polynomial: Record<string, string> = {};
