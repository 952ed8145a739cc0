// Solving with someone watching: a line of progress on standard error, and Ctrl-C keeps what is proved.
import { runInNewContext } from "node:vm";
import type { Options, Racine, Result } from "../library/index.ts";
import { counted, type Language, speaker } from "../library/language.ts";

const clearLine = "\r\x1b[K";
const barLength = 20;

export interface Outcome {
  /** After an interruption, the last snapshot, or null if there was none yet. */
  result: Result | null;
  interrupted: boolean;
}

function progressLine({ solutions }: Result, share: number, language: Language): string {
  const say = speaker(language);
  const filled = Math.floor(share * barLength);
  const percent = Math.floor(share * 100);
  const found = counted(solutions.length, "solution");
  const words = say(`${percent}% settled, ${found} so far`, `${percent} % réglés, ${found} jusqu’ici`);
  return `${"█".repeat(filled)}${"░".repeat(barLength - filled)} ${words}`;
}

export function solveWatched(racine: Racine, text: string, options: Options, language: Language): Outcome {
  let latest: Result | null = null;
  const onProgress = (snapshot: Result, share: number) => {
    latest = snapshot;
    process.stderr.write(
      clearLine + progressLine(snapshot, share, language).slice(0, (process.stderr.columns || 80) - 1),
    );
  };
  const solve = () => racine.solve(text, { ...options, onProgress });
  try {
    // A signal's listener would wait for `solve` to return; this is Node's one way to break into it.
    return {
      result: runInNewContext("solve()", { solve }, { breakOnSigint: true, displayErrors: false }),
      interrupted: false,
    };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    return { result: latest, interrupted: true };
  } finally {
    if (latest) process.stderr.write(clearLine);
  }
}
