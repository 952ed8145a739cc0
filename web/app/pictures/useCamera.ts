import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Frame, Picture } from "../../library/picture.ts";
import type { Ask } from "../engine/protocol.ts";
import type { Question, Settings } from "../state/problem.ts";
import type { Kind } from "./marks.ts";
import { fromEnds, type Move, moved, toEnds, type View } from "./view.ts";

/** Where the reader has gone. With `fitsHeight`, the engine chooses the vertical axis of a graph. */
interface Aim {
  opening: View;
  view: View;
  fitsHeight: boolean;
  /** The engine may still improve the opening view. */
  suggested: boolean;
}

interface Drawn {
  text: string;
  aim: Aim;
  /** Null if the engine gave none. */
  picture: Picture | null;
}

export interface Camera {
  view: View;
  /** The latest curves, which may be of an earlier view. */
  picture: Picture | null;
  busy: boolean;
  /** The engine failed to draw this view. */
  failed: boolean;
  move: (move: Move) => void;
  goTo: (view: View) => void;
  reset: () => void;
}

function frameOf({ view, fitsHeight, suggested }: Aim): Frame {
  return { x: toEnds(view.x), ...(!fitsHeight && { y: toEnds(view.y) }), fit: suggested };
}

/** Asks for one picture at a time, and then for wherever the reader is by then. */
function useDrawing(text: string | null, options: Settings, aim: Aim, ask: Ask): Drawn | null {
  const [drawn, setDrawn] = useState<Drawn | null>(null);
  const asking = useRef<AbortController | null>(null);
  useEffect(
    () => () => {
      asking.current?.abort();
      asking.current = null;
    },
    [aim.opening],
  );
  useEffect(() => {
    if (text === null || asking.current || (drawn?.aim === aim && drawn.text === text)) return;
    const controller = new AbortController();
    asking.current = controller;
    void ask("picture", { text, options, frame: frameOf(aim) }, { signal: controller.signal }).then(
      (outcome) => {
        if (controller.signal.aborted) return;
        asking.current = null;
        setDrawn({ text, aim, picture: outcome.kind === "done" ? outcome.output : null });
      },
    );
  }, [text, aim, drawn, ask]);
  // Under a slider the text changes in one frame, and the last curves stay until the next come.
  return text !== null && (drawn?.text === text || drawn?.aim.opening === aim.opening) ? drawn : null;
}

function viewOf(aim: Aim, drawn: Drawn | null): View {
  if (!drawn?.picture || drawn.aim.opening !== aim.opening) return aim.view;
  const current = drawn.aim === aim;
  return {
    x: current && aim.suggested ? fromEnds(drawn.picture.x) : aim.view.x,
    y: aim.fitsHeight || (current && aim.suggested) ? fromEnds(drawn.picture.y) : aim.view.y,
  };
}

/** The view, from `opening` onwards, with the engine's curves for it. A complex plane has no curves. */
export function useCamera(kind: Kind, { text, options }: Question, opening: View, ask: Ask): Camera {
  const isGraph = kind === "graph";
  const start = useMemo(
    () => ({ opening, view: opening, fitsHeight: isGraph, suggested: true }),
    [opening, isGraph],
  );
  const [chosen, setChosen] = useState<Aim>(start);
  const aim = chosen.opening === opening ? chosen : start;
  const drawn = useDrawing(kind === "complex" ? null : text, options, aim, ask);
  const view = useMemo(() => viewOf(aim, drawn), [aim, drawn]);
  // Several events may come between two renders.
  const latest = useRef(view);
  latest.current = view;

  function aimAt(next: View, fitsHeight: boolean): void {
    latest.current = next;
    setChosen({ opening, view: next, fitsHeight, suggested: false });
  }

  return {
    view,
    picture: drawn?.picture ?? null,
    busy: kind !== "complex" && drawn?.aim !== aim,
    failed: drawn !== null && drawn.picture === null,
    // Zooming a graph fits its height anew: that is what brings out a cluster of roots.
    move: (move) =>
      aimAt(
        moved(latest.current, move),
        isGraph && (move.zoom !== 1 || (move.shift.y === 0 && aim.fitsHeight)),
      ),
    goTo: (next) => aimAt(next, isGraph),
    reset: () => setChosen(start),
  };
}
