// Emscripten's loader, which the build writes. It adds the module's functions to the object it is given.
declare module "*/wasm/racine.js" {
  export default function createBindings(bindings: object): Promise<unknown>;
}
