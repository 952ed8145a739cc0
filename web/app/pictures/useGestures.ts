import { useRef } from "preact/hooks";
import { centre, type Move, type Spot, zoomBy } from "./view.ts";

export interface GestureActions {
  move: (move: Move) => void;
  /** A press that did not travel, in pixels from the top left. */
  tap: (x: number, y: number, touch: boolean) => void;
  reset: () => void;
}

/** Pixels that a press may travel and still be a tap. */
const slack = 5;

const panBy = (x: number, y: number): Move => ({ zoom: 1, about: centre, shift: { x, y } });

const keyMoves: Record<string, Move> = {
  ArrowLeft: panBy(0.1, 0),
  ArrowRight: panBy(-0.1, 0),
  ArrowUp: panBy(0, -0.1),
  ArrowDown: panBy(0, 0.1),
  "+": zoomBy(2),
  "=": zoomBy(2),
  "-": zoomBy(0.5),
  PageUp: zoomBy(1000),
  PageDown: zoomBy(0.001),
};

const boundsOf = (event: Event) => (event.currentTarget as Element).getBoundingClientRect();

function spotOf(event: Event, { x, y }: Spot): Spot {
  const bounds = boundsOf(event);
  return { x: (x - bounds.left) / bounds.width, y: (bounds.bottom - y) / bounds.height };
}

/** The middle of one or two fingers, and the distance between them. */
function gripOf([first, second = first]: Spot[]) {
  const middle = { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 };
  return { middle, spread: Math.hypot(first.x - second.x, first.y - second.y) };
}

/** Drag, pinch, wheel and keys. The wheel scrolls the page as usual until the picture has the focus. */
export function useGestures({ move, tap, reset }: GestureActions) {
  const pointers = useRef(new Map<number, Spot>()).current;
  const dragging = useRef(false);
  const clientSpot = (event: MouseEvent): Spot => ({ x: event.clientX, y: event.clientY });

  return {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, clientSpot(event));
      dragging.current = pointers.size > 1;
    },
    onPointerMove(event: PointerEvent) {
      const last = pointers.get(event.pointerId);
      if (!last) return;
      dragging.current ||= Math.hypot(event.clientX - last.x, event.clientY - last.y) > slack;
      if (!dragging.current) return;
      const before = gripOf([...pointers.values()]);
      const after = gripOf([...pointers.set(event.pointerId, clientSpot(event)).values()]);
      const [from, to] = [spotOf(event, before.middle), spotOf(event, after.middle)];
      const zoom = before.spread > slack && after.spread > slack ? after.spread / before.spread : 1;
      move({ zoom, about: from, shift: { x: to.x - from.x, y: to.y - from.y } });
    },
    onPointerUp(event: PointerEvent) {
      if (!pointers.delete(event.pointerId) || dragging.current) return;
      const { left, top } = boundsOf(event);
      tap(event.clientX - left, event.clientY - top, event.pointerType === "touch");
    },
    onPointerCancel: (event: PointerEvent) => pointers.delete(event.pointerId),
    onDblClick: (event: MouseEvent) =>
      move(zoomBy(event.shiftKey ? 0.25 : 4, spotOf(event, clientSpot(event)))),
    onWheel(event: WheelEvent) {
      if (!event.ctrlKey && !event.metaKey && document.activeElement !== event.currentTarget) return;
      event.preventDefault();
      const turn = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 4 : 1);
      move(zoomBy(2 ** (-Math.max(-150, Math.min(150, turn)) / 200), spotOf(event, clientSpot(event))));
    },
    onKeyDown(event: KeyboardEvent) {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key === "0" || event.key === "Home") reset();
      else if (Object.hasOwn(keyMoves, event.key)) move(keyMoves[event.key]);
      else return;
      event.preventDefault();
    },
  };
}
