import type { ComponentChildren } from "preact";
import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { speaker } from "../../library/language.ts";
import { Grid, Labels, scalesOf } from "./Axes.tsx";
import { curveNames, describeSides, describeView, instructions, titleOf } from "./description.ts";
import { viewOfCluster, viewShowing } from "./framing.ts";
import { Key, SavedKey } from "./Key.tsx";
import { Curves, type LayerProps, Marks, UnitCircle } from "./layers.tsx";
import { type Cluster, clustersOf, kindOf, type Mark, sidesOf } from "./marks.ts";
import type { PictureProps } from "./pictureProps.ts";
import { Tools } from "./Tools.tsx";
import { type Camera, type Meetings, useCamera } from "./useCamera.ts";
import { useGestures } from "./useGestures.ts";
import type { Size, View } from "./view.ts";
import "./pictures.css";

interface Props {
  scene: PictureProps;
  /** Left out, it says what kind of picture this is. */
  title?: string;
  marks: Mark[];
  meetings?: Meetings | null;
  /** The first view, for a picture of this size. A new function starts the view afresh. */
  open: (size: Size) => View;
  /** What lies under the curves. */
  under: (layer: LayerProps, camera: Camera) => ComponentChildren;
  /** What lies over them. */
  over?: (layer: LayerProps) => ComponentChildren;
  /** What is said beside the tools. */
  legend: (camera: Camera) => ComponentChildren;
}

function nearest(clusters: Cluster[], x: number, y: number, reach: number): Cluster | undefined {
  const distance = (cluster: Cluster) => Math.hypot(cluster.x - x, cluster.y - y);
  return clusters.filter((cluster) => distance(cluster) < reach).sort((a, b) => distance(a) - distance(b))[0];
}

function useSize() {
  const element = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>({ width: 640, height: 360 });
  useLayoutEffect(() => {
    const canvas = element.current;
    if (!canvas) return;
    const measure = () => {
      const [width, height] = [canvas.clientWidth, canvas.clientHeight];
      setSize((old) =>
        width * height === 0 || (old.width === width && old.height === height) ? old : { width, height },
      );
    };
    const observer = new ResizeObserver(measure);
    observer.observe(canvas);
    measure();
    return () => observer.disconnect();
  }, []);
  return { element, size };
}

/** Axes, the engine's curves and the solutions, in a frame that pans and zooms. */
export function Plot({ scene, meetings = null, open, under, over, legend, ...given }: Props) {
  const { result, selected, onSelect } = scene;
  const say = speaker(scene.language);
  const kind = kindOf(result);
  const { element, size } = useSize();
  const svg = useRef<SVGSVGElement>(null);
  const help = useId();
  const camera = useCamera(
    kind,
    scene,
    useMemo(() => open(size), [open, size]),
    meetings,
  );
  const { view, picture } = camera;
  const marks = camera.marks ?? given.marks;
  const title = given.title ?? titleOf(kind, result, picture, say);
  const names = picture && kind === "graph" ? curveNames(picture, title, say) : [];
  const layer = { view, size };
  const scales = useMemo(() => scalesOf(view, size), [view, size]);
  const clusters = useMemo(() => clustersOf(marks, view, size), [marks, view, size]);
  const inView = clusters.reduce((count, { members }) => count + members.length, 0);

  // Only a new choice moves the view: afterwards the reader is free to look elsewhere.
  useEffect(() => {
    const next = selected === null ? view : viewShowing(view, marks[selected] ?? given.marks[selected]);
    if (next !== view) camera.goTo(next);
  }, [selected]);

  function tap(x: number, y: number, touch: boolean): void {
    const members = nearest(clusters, x, y, touch ? 24 : 14)?.members ?? [];
    const closer =
      members.length > 1 &&
      viewOfCluster(
        kind,
        members.map((index) => marks[index]),
        size,
      );
    if (closer) camera.goTo(closer);
    else if (members.length > 0) onSelect(members[0] === selected ? null : members[0]);
  }

  const gestures = useGestures({ move: camera.move, tap, reset: camera.reset });
  const [focused, setFocused] = useState(false);
  return (
    <div class={kind === "graph" ? "plot keyed" : "plot"}>
      {kind === "graph" && (
        <p class="plot-key">
          {picture && (names.length > 0 ? <Key picture={picture} names={names} size={size} /> : title)}
        </p>
      )}
      <div
        ref={element}
        class="plot-canvas"
        role="application"
        aria-label={title}
        aria-describedby={help}
        aria-busy={camera.busy}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys and + and - move the view
        tabIndex={0}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        {...gestures}
      >
        <svg ref={svg} {...size} viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden="true">
          <rect class="sheet" {...size} />
          {(picture || !camera.busy) && (
            <>
              <Grid {...layer} scales={scales} />
              {under(layer, camera)}
              {kind === "complex" && <UnitCircle {...layer} />}
              {picture && <Curves {...layer} picture={picture} />}
              <Labels size={size} scales={scales} sides={sidesOf(result)} />
              {over?.(layer)}
              <Marks
                {...layer}
                marks={marks}
                clusters={clusters}
                selected={selected}
                paired={kind !== "graph"}
              />
              {picture?.heights && <SavedKey picture={picture} names={names} size={size} />}
            </>
          )}
        </svg>
        {(camera.failed || picture?.coarse) && (
          <p class="plot-remark">
            {camera.failed || picture?.curves.every((strokes) => strokes.length === 0)
              ? say("Too costly to draw here", "Trop coûteux à tracer ici")
              : say("Drawn coarsely", "Tracé grossier")}
          </p>
        )}
      </div>
      <p id={help} hidden>
        {picture && describeSides(picture, names, say)}
        {instructions(say)}
      </p>
      <p class="unseen plot-status" aria-live={focused ? "polite" : "off"}>
        {describeView(result, scales, inView, say)}
      </p>
      <div class="plot-bar">
        <div class="plot-legend">{legend(camera)}</div>
        <Tools camera={camera} svg={svg} title={title} say={say} />
      </div>
    </div>
  );
}
