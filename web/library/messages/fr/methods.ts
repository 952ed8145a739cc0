export const methods: Record<string, string> = {};
