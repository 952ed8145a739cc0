// The library replaces a broken instance within one call, so the loader must bind its functions at once.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [loader] = process.argv.slice(2);
const module = new WebAssembly.Module(readFileSync(loader.replace(/js$/, "wasm")));
const bindings = {
  /** @type {(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => object} */
  instantiateWasm(imports, receive) {
    const instance = new WebAssembly.Instance(module, imports);
    receive(instance);
    return instance.exports;
  },
};
(await import(pathToFileURL(loader).href)).default(bindings);
if (!("solve" in bindings)) {
  console.error("This Emscripten's loader is not synchronous. Racine is tested with Emscripten 3.1.6.");
  process.exit(1);
}
