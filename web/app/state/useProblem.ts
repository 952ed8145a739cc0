import { useEffect, useMemo, useState } from "preact/hooks";
import { type LinkFault, type OpenedLink, readLink, writeLink } from "./link.ts";
import { emptyProblem, isBlank, type Problem } from "./problem.ts";

/** Browsers limit how often the address may change, so a burst of keystrokes writes it once. */
const writeDelay = 100;
/** WebKit still refuses a steady typist's writes, after 100 of them, for up to 30 seconds. */
const retryDelay = 1000;

export interface ProblemState extends OpenedLink {
  /** Whether the text was last changed by typing, and so may be unfinished. */
  typed: boolean;
}

/** An entry that this page made holds its problem, which is trusted and may be too long for a link. */
function fromAddress(): ProblemState {
  const own: Problem | undefined = history.state?.problem && { ...emptyProblem, ...history.state.problem };
  const matches = own !== undefined && (writeLink(own) ?? "") === location.hash;
  const opened = matches ? { problem: own, faults: [] } : readLink(location.hash);
  return { ...opened, typed: false };
}

/**
 * Keeps the problem and the address in step. The first edit after a problem has settled makes a new
 * entry in the browser's history; further edits rewrite that entry.
 */
export class ProblemStore {
  state = fromAddress();
  private settled = true;
  private pending: { timer: number; push: boolean } | null = null;
  private readonly onChange: (state: ProblemState) => void;

  constructor(onChange: (state: ProblemState) => void) {
    this.onChange = onChange;
  }

  type(text: string): void {
    // These two speak of the letters of one text.
    const letters = isBlank(text) && { names: emptyProblem.names, for: emptyProblem.for };
    this.change(
      { problem: { ...this.state.problem, ...letters, text }, faults: [], typed: true },
      this.settled,
    );
    this.settled = false;
  }

  /** Changes options or the tab: it is still the same problem. */
  adjust(part: Partial<Problem>): void {
    const faults = this.state.faults.filter((fault) => !(fault.kind in part));
    this.change({ ...this.state, problem: { ...this.state.problem, ...part }, faults }, false);
    if (!this.pending?.push) this.flush();
  }

  open(problem: Problem): void {
    this.flush();
    const replaces = !this.settled && isBlank(this.state.problem.text);
    const same = writeLink(problem) === location.hash;
    this.change({ problem, faults: [], typed: false }, !replaces && !same);
    this.settle();
  }

  settle(): void {
    this.flush();
    this.settled = true;
  }

  dismiss(fault: LinkFault): void {
    this.show({ ...this.state, faults: this.state.faults.filter((other) => other !== fault) });
  }

  /** Brings the address up to date now. */
  readonly flush = (): void => {
    if (!this.pending) return;
    const { timer, push } = this.pending;
    const { problem } = this.state;
    const address = location.pathname + location.search + (writeLink(problem) ?? "");
    clearTimeout(timer);
    this.pending = null;
    try {
      history[push ? "pushState" : "replaceState"]({ problem }, "", address);
    } catch (error) {
      // A limit on the rate passes with time. One on the size waits for the next change.
      if (error instanceof DOMException && error.name === "SecurityError")
        this.pending = { timer: window.setTimeout(this.flush, retryDelay), push };
    }
  };

  readonly followAddress = (): void => {
    clearTimeout(this.pending?.timer);
    this.pending = null;
    this.settled = true;
    this.show(fromAddress());
  };

  private change(state: ProblemState, push: boolean): void {
    this.pending = {
      timer: this.pending?.timer ?? window.setTimeout(this.flush, writeDelay),
      push: push || (this.pending?.push ?? false),
    };
    this.show(state);
  }

  private show(state: ProblemState): void {
    this.state = state;
    this.onChange(state);
  }
}

export function useProblem(): [ProblemState, ProblemStore] {
  const [, redraw] = useState<ProblemState | null>(null);
  const store = useMemo(() => new ProblemStore(redraw), []);
  useEffect(() => {
    addEventListener("popstate", store.followAddress);
    addEventListener("beforeunload", store.flush);
    return () => {
      removeEventListener("popstate", store.followAddress);
      removeEventListener("beforeunload", store.flush);
    };
  }, [store]);
  return [store.state, store];
}
