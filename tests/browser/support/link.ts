/** A link's fragment, written without the page's own code. */
export function link(text: string, parameters: Record<string, string | number> = {}): string {
  const rest = Object.entries(parameters).map(([name, value]) => `&${name}=${value}`);
  return `#v=1&q=${encodeURIComponent(text)}${rest.join("")}`;
}
