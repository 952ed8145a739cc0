export const picture: Record<string, string> = {};
