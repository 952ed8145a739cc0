export const systems: Record<string, string> = {};
