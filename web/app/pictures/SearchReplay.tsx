import type { Replay } from "../../library/document.ts";
import type { PictureProps } from "./Picture.tsx";

export interface SearchReplayProps extends PictureProps {
  replay: Replay;
}

/** The working draws the caption; this draws the rest. */
export function SearchReplay(_props: SearchReplayProps) {
  return <div class="search-replay" />;
}
