/** A `WebAssembly.Module`, whose own type a project without the DOM's types does not have. */
export type CompiledModule = object;

/** Where the module comes from: its address, its bytes, or the module itself, already compiled. */
export type WasmSource = string | { href: string } | ArrayBuffer | Uint8Array | CompiledModule;

/** Asked for at run time, so that a bundler for browsers sees no import of Node's. */
async function nodeFiles(): Promise<typeof import("node:fs")> {
  const name = "node:fs";
  // Node 21 to 22.2 lack the first way, which is quicker and also serves in a CommonJS bundle.
  return process.getBuiltinModule?.(name) ?? import(/* @vite-ignore */ /* webpackIgnore: true */ name);
}

async function compileFrom(address: URL | string): Promise<WebAssembly.Module> {
  if (globalThis.process?.versions?.node && !/^(https?|data|blob):/.test(String(address))) {
    const files = await nodeFiles();
    return WebAssembly.compile(
      files.readFileSync(/^file:/.test(String(address)) ? new URL(address) : address),
    );
  }
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} could not be loaded: status ${response.status}`);
  // Streaming is quicker, but needs the media type, which not every host sends.
  if (response.headers.get("Content-Type") === "application/wasm")
    return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

export async function compileSource(source: WasmSource): Promise<CompiledModule> {
  if (typeof source === "string" || source instanceof URL) return compileFrom(source);
  return source instanceof WebAssembly.Module ? source : WebAssembly.compile(source as BufferSource);
}
