import { useId, useMemo, useRef } from "preact/hooks";
import { symbolOf } from "../../library/notation.ts";
import type { Symbols, Value } from "../../library/result.ts";
import { Formula } from "../typeset/Formula.tsx";
import { pointedAt, type Setting, stepped, type Track, trackAround } from "./track.ts";
import "./sliders.css";

const keySteps: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};

/** The track stays as it is while the slider itself moves the value. */
export function useTrack(value: number, thresholds: Value[], isOwn: boolean): Track {
  const centre = useRef(value);
  if (!isOwn) centre.current = value;
  return useMemo(() => trackAround(centre.current, thresholds), [centre.current, thresholds]);
}

interface Props {
  name: string;
  symbols: Symbols;
  setting: Setting;
  track: Track;
  thresholds: Value[];
  onMove: (setting: Setting) => void;
}

export function Slider({ name, symbols, setting, track, thresholds, onMove }: Props) {
  const id = useId();
  const { least, most } = track;
  const marks = thresholds.map(({ decimal }) => (Number(decimal) - least) / (most - least));
  function press(event: KeyboardEvent) {
    if (!Object.hasOwn(keySteps, event.key) || event.altKey) return;
    event.preventDefault();
    onMove(stepped(setting.value, keySteps[event.key], track, thresholds));
  }
  return (
    <div class="slider">
      <label for={id}>
        <Formula {...symbolOf(name, symbols)} /> = <span>{setting.text.replace(/^-/, "−")}</span>
      </label>
      <div class="track">
        {marks.map(
          (share) =>
            share >= 0 && share <= 1 && <span key={share} class="threshold" style={{ "--share": share }} />,
        )}
        <input
          id={id}
          type="range"
          min={least}
          max={most}
          step="any"
          value={setting.value}
          aria-label={name}
          aria-valuetext={setting.text}
          onKeyDown={press}
          onInput={(event) => onMove(pointedAt(event.currentTarget.valueAsNumber, track, thresholds))}
        />
      </div>
    </div>
  );
}
