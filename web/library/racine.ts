import type { Racine } from "./calls.ts";
import type { Engine } from "./engine.ts";
import { refusal } from "./error.ts";
import { toEngineOptions, toEngineText } from "./options.ts";
import { toEngineFrame } from "./picture.ts";
import type { Options, Result } from "./result.ts";
import type { Working } from "./types/working.ts";

function solve(engine: Engine, text: string, options: Options): Result {
  const [bytes, checked] = [toEngineText(text), toEngineOptions(options)];
  const onProgress = options?.onProgress;
  if (!onProgress) return engine((bindings) => bindings.solve(bytes, checked, undefined));

  // An exception from the listener ends the search, and reaches the caller as it was thrown.
  const thrown: unknown[] = [];
  const listener = (json: string, share: number) => {
    try {
      onProgress(JSON.parse(json), share);
    } catch (error) {
      thrown.push(error);
      throw error;
    }
  };
  try {
    return engine((bindings) => bindings.solve(bytes, checked, listener));
  } catch (error) {
    throw thrown.length > 0 ? thrown[0] : error;
  }
}

export function racineOf(engine: Engine): Racine {
  return {
    solve: (text, options = {}) => solve(engine, text, options),
    explain(text, options) {
      const [bytes, checked] = [toEngineText(text), toEngineOptions(options)];
      if (!checked.method) {
        throw refusal(
          "method-missing",
          "explain needs the option method.",
          'For example: { method: "vincent" }.',
        );
      }
      return engine<{ working: Working }>((bindings) => bindings.explain(bytes, checked)).working;
    },
    read(text, options = {}) {
      const [bytes, checked] = [toEngineText(text), toEngineOptions(options)];
      return engine((bindings) => bindings.read(bytes, checked));
    },
    picture(text, frame, options = {}) {
      const [bytes, axes, checked] = [toEngineText(text), toEngineFrame(frame), toEngineOptions(options)];
      return engine((bindings) => bindings.picture(bytes, axes, checked));
    },
  };
}
