import { load, type Racine, RacineError } from "../../library/index.ts";
import { calls } from "./calls.ts";
import type { CallName, FromWorker, ProgressListener, ToWorker } from "./protocol.ts";

type Call = (racine: Racine, input: unknown, onProgress: ProgressListener) => unknown;

const send = (message: FromWorker) => postMessage(message);
let engine: Promise<Racine>;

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
  if ("module" in data) engine = load({ wasm: data.module });
  else send(await run(data.name, data.input));
});
