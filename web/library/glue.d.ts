// Emscripten's loaders, which the build writes.
declare module "*/racine.js" {
  export default function createBindings(bindings: object): Promise<unknown>;
}
