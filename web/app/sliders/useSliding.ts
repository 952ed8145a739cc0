import { useCallback, useEffect, useRef, useState } from "preact/hooks";

/** How long a picture keeps its frame after a slider has moved, in milliseconds. */
const rest = 900;

/** Whether a slider is on the move, and the function to call each time that it moves. */
export function useSliding(): [sliding: boolean, onSlide: () => void] {
  const [sliding, setSliding] = useState(false);
  const timer = useRef<number | undefined>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  const onSlide = useCallback(() => {
    setSliding(true);
    clearTimeout(timer.current);
    timer.current = window.setTimeout(setSliding, rest, false);
  }, []);
  return [sliding, onSlide];
}
