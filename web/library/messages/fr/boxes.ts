export const boxes: Record<string, string> = {};
