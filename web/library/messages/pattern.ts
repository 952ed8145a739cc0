/** Fills each `{name}` that has an argument. Other braces stay, and arguments are never read as patterns. */
export function fill(pattern: string, args: Record<string, string>): string {
  return pattern.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(args, name) ? args[name] : whole,
  );
}
