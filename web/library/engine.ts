import { RacineError, refusal } from "./error.ts";
import type { EngineOptions } from "./options.ts";
import type { Frame } from "./picture.ts";
import type { ErrorFields } from "./result.ts";

/** The functions of cpp/bindings. Each returns JSON. */
export interface Bindings {
  solve(text: Uint8Array, options: EngineOptions, onProgress?: (json: string, share: number) => void): string;
  explain(text: Uint8Array, options: EngineOptions): string;
  read(text: Uint8Array, options: EngineOptions): string;
  picture(text: Uint8Array, frame: Required<Frame>, options: EngineOptions): string;
}

/** Makes one call to the module and parses its reply. An error in the reply is thrown. */
export type Engine = <Reply>(call: (bindings: Bindings) => string) => Reply;

/** Emscripten's loader. It adds the module's functions to the object that it is given. */
type Glue = (bindings: object) => Promise<unknown>;
type Linker = (imports: WebAssembly.Imports) => WebAssembly.Instance;

function instantiate(createBindings: Glue, link: Linker): { bindings: Bindings; ready: Promise<unknown> } {
  const bindings = {
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
      const instance = link(imports);
      receive(instance);
      return instance.exports;
    },
    // An abort is thrown as well as printed, and a library prints nothing.
    printErr() {},
  };
  const ready = createBindings(bindings);
  return { bindings: bindings as unknown as Bindings, ready };
}

function failure(cause: unknown): RacineError {
  const fields = refusal(
    "engine-failure",
    "The calculation stopped without an answer ({cause}).",
    "Memory may have run out. Try a smaller problem or fewer digits.",
    { cause: cause instanceof Error ? cause.message : String(cause) },
  );
  return new RacineError(fields, { cause });
}

/**
 * An instance serves one call at a time, and only while every call has returned: after a trap or a foreign
 * exception its memory cannot be trusted. Instantiation is synchronous, which the build checks, so a new one
 * takes over at once.
 */
export async function startEngine(glue: Glue, link: Linker): Promise<Engine> {
  const first = instantiate(glue, link);
  await first.ready;
  let idle: Bindings | undefined = first.bindings;

  function run(call: (bindings: Bindings) => string): string {
    const bindings = idle ?? instantiate(glue, link).bindings;
    idle = undefined;
    try {
      const json = call(bindings);
      idle = bindings;
      return json;
    } catch (cause) {
      idle = instantiate(glue, link).bindings;
      throw failure(cause);
    }
  }

  return <Reply>(call: (bindings: Bindings) => string) => {
    const reply: Reply & { error?: ErrorFields } = JSON.parse(run(call));
    if (reply.error) throw new RacineError(reply.error);
    return reply;
  };
}
