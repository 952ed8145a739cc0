import type { ErrorFields, Result } from "../../library/result.ts";
import type { calls } from "./calls.ts";
import type { Modules } from "./linking.ts";

export type CallName = keyof typeof calls;
export type Input<Name extends CallName> = Parameters<(typeof calls)[Name]>[1];
export type Output<Name extends CallName> = ReturnType<(typeof calls)[Name]>;

export type ProgressListener = (snapshot: Result, share: number) => void;

/** A worker is sent the compiled modules, then one call at a time. One that lacks a part is sent both again. */
export type ToWorker = { modules: Modules } | { name: CallName; input: unknown };

export type FromWorker =
  | { kind: "started" }
  | { kind: "lacks"; part: string }
  | { kind: "progress"; snapshot: Result; share: number }
  | { kind: "done"; output: unknown }
  | { kind: "refused"; error: ErrorFields }
  | { kind: "crashed" };

/** How a call ends. `unavailable` means that the engine could not be fetched or started. */
export type Outcome<Value> =
  | { kind: "done"; output: Value }
  | { kind: "refused"; error: ErrorFields }
  | { kind: "crashed" }
  | { kind: "unavailable" }
  | { kind: "cancelled" };

export interface CallControls {
  /** Aborting settles the call at once as `cancelled`. */
  signal?: AbortSignal;
  onProgress?: ProgressListener;
}

/** Runs a call in a worker. The promise never rejects. */
export type Ask = <Name extends CallName>(
  name: Name,
  input: Input<Name>,
  controls?: CallControls,
) => Promise<Outcome<Output<Name>>>;
