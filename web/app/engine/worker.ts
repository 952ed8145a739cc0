import createBindings from "../../../build/page/racine.js";
import type { Racine } from "../../library/calls.ts";
import { startEngine } from "../../library/engine.ts";
import { RacineError } from "../../library/error.ts";
import { racineOf } from "../../library/racine.ts";
import { calls } from "./calls.ts";
import { link, type Modules } from "./linking.ts";
import type { CallName, FromWorker, ProgressListener, ToWorker } from "./protocol.ts";

type Call = (racine: Racine, input: unknown, onProgress: ProgressListener) => unknown;

const send = (message: FromWorker) => postMessage(message);
let engine: Promise<Racine>;
let lacking: string | null = null;

function start(modules: Modules): void {
  const noteLack = (part: string) => {
    lacking ??= part;
  };
  engine = startEngine(createBindings, (imports) => link(modules, imports, noteLack)).then(racineOf);
}

async function run(name: CallName, input: unknown): Promise<FromWorker> {
  try {
    const racine = await engine;
    send({ kind: "started" });
    const onProgress: ProgressListener = (snapshot, share) => send({ kind: "progress", snapshot, share });
    return { kind: "done", output: (calls[name] as Call)(racine, input, onProgress) };
  } catch (error) {
    const refused = error instanceof RacineError && error.code !== "engine-failure";
    return refused ? { kind: "refused", error: error.toJSON() } : { kind: "crashed" };
  }
}

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if ("modules" in data) return start(data.modules);
  const reply = await run(data.name, data.input);
  send(lacking ? { kind: "lacks", part: lacking } : reply);
  lacking = null;
});
