/** The names whose conditions hold, as an attribute's value. */
export function classes(conditions: Record<string, unknown>): string | undefined {
  return (
    Object.keys(conditions)
      .filter((name) => conditions[name])
      .join(" ") || undefined
  );
}
