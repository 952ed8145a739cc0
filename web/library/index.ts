import createBindings from "../../build/wasm/racine.js";
import type { Racine } from "./calls.ts";
import { type CompiledModule, compileSource, type WasmSource } from "./compile.ts";
import { startEngine } from "./engine.ts";
import { racineOf } from "./racine.ts";

export type { Racine } from "./calls.ts";
export type { CompiledModule, WasmSource } from "./compile.ts";
export { RacineError } from "./error.ts";
export type { Frame, Picture } from "./picture.ts";
export type * from "./result.ts";
export type * from "./types/working.ts";

export interface LoadOptions {
  /** By default, the file that comes with the library. */
  wasm?: WasmSource;
}

// Bundlers recognise this form, and copy the file.
const bundled = () => new URL("../../build/wasm/racine.wasm", import.meta.url);

/** Compiles the module once, so that it can be handed to `load` in any number of workers. */
export function compile(source: WasmSource = bundled()): Promise<CompiledModule> {
  return compileSource(source);
}

/** Loads the solver, in Node, a browser or a worker. */
export async function load({ wasm }: LoadOptions = {}): Promise<Racine> {
  const module = await compile(wasm);
  return racineOf(await startEngine(createBindings, (imports) => new WebAssembly.Instance(module, imports)));
}
