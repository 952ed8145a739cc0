// Linked into Emscripten's loader, whose function of this name it replaces. From version 4 the loader defers
// the hook instantiateWasm even when told to be synchronous, so the hook is hidden from it and called here.
instantiateSync = (_file, imports) => {
  let instance;
  Module.instantiateWasm(imports, (made) => {
    instance = made;
  });
  return [instance];
};
