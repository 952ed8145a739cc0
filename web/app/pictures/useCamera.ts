import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Frame, Picture } from "../../library/picture.ts";
import type { Kind, Mark } from "./marks.ts";
import { atHeights, endsOfMark, marksNear } from "./meetings.ts";
import type { PictureProps } from "./pictureProps.ts";
import { fromEnds, type Move, moved, toEnds, type View } from "./view.ts";

/** Where the reader has gone. With `fitsHeight`, the engine chooses the vertical axis of a graph. */
interface Aim {
  opening: View;
  view: View;
  fitsHeight: boolean;
  /** The engine may still improve the opening view. */
  suggested: boolean;
}

/** What the two sides of a graph are to show. */
export interface Meetings {
  marks: Mark[];
  /** Further places at which they may meet. */
  others: Mark[];
}

interface Drawn {
  text: string;
  aim: Aim;
  meetings: Meetings | null;
  /** Null if the engine gave none. */
  picture: Picture | null;
  marks: Mark[] | null;
}

export interface Camera {
  view: View;
  /** The latest curves, which may be of an earlier view. */
  picture: Picture | null;
  /** Where those curves are sides: the marks, at the heights where they meet. */
  marks: Mark[] | null;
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
function useDrawing(
  text: string | null,
  { options, steady, ask }: PictureProps,
  aim: Aim,
  meetings: Meetings | null,
): Drawn | null {
  const [drawn, setDrawn] = useState<Drawn | null>(null);
  const isCurrent = drawn?.aim === aim && drawn.text === text && drawn.meetings === meetings;
  const asking = useRef<AbortController | null>(null);
  useEffect(
    () => () => {
      asking.current?.abort();
      asking.current = null;
    },
    [aim.opening],
  );
  useEffect(() => {
    if (text === null || asking.current || isCurrent) return;
    const controller = new AbortController();
    asking.current = controller;
    const asked = meetings ? marksNear([...meetings.marks, ...meetings.others], aim.view.x) : [];
    const frame: Frame = {
      ...frameOf(aim),
      // A side that a slider does not change should be seen to stay still.
      ...(steady && drawn?.aim === aim && drawn.picture?.heights && { y: drawn.picture.y }),
      sides: meetings !== null,
      meetings: asked.map((mark) => endsOfMark(mark, aim.view.x)),
    };
    void ask("picture", { text, options, frame }, { signal: controller.signal }).then((outcome) => {
      if (controller.signal.aborted) return;
      asking.current = null;
      const picture = outcome.kind === "done" ? outcome.output : null;
      const marks = meetings && picture?.heights ? atHeights(meetings.marks, asked, picture.heights) : null;
      setDrawn({ text, aim, meetings, picture, marks });
    });
  }, [text, aim, meetings, drawn, ask]);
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

/**
 * The view, from `opening` onwards, with the engine's curves for it. A complex plane has no curves. With
 * `meetings`, a graph shows its sides if it has some.
 */
export function useCamera(kind: Kind, scene: PictureProps, opening: View, meetings: Meetings | null): Camera {
  const isGraph = kind === "graph";
  const start = useMemo(
    () => ({ opening, view: opening, fitsHeight: isGraph, suggested: true }),
    [opening, isGraph],
  );
  const [chosen, setChosen] = useState<Aim>(start);
  const aim = chosen.opening === opening ? chosen : start;
  const drawn = useDrawing(kind === "complex" ? null : scene.text, scene, aim, meetings);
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
    marks: drawn?.marks ?? null,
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
