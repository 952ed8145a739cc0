/** The engine's core, and those of its parts that have been fetched, by name. */
export type Modules = Record<string, WebAssembly.Module>;

/**
 * The core imports a stand-in for each function of a part, under the part's name, and calls it through its table.
 * A part that is at hand writes its own functions over those. A call to any other is reported, and thrown out.
 */
export function link(
  { core, ...parts }: Modules,
  imports: WebAssembly.Imports,
  onLack: (part: string) => void,
): WebAssembly.Instance {
  const standIns = (part: string) => {
    const standIn = () => {
      onLack(part);
      throw new Error(`the part ${part} is not loaded`);
    };
    return new Proxy({}, { get: () => standIn });
  };
  const all = new Proxy(imports, { get: (given, name: string) => given[name] ?? standIns(name) });
  const instance = new WebAssembly.Instance(core, all);
  for (const part of Object.values(parts)) new WebAssembly.Instance(part, { core: instance.exports });
  return instance;
}
