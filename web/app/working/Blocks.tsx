import { useContext, useMemo, useState } from "preact/hooks";
import type { Block, Replay, Section } from "../../library/document.ts";
import { classes } from "../common/classes.ts";
import { PrintingContext, useGradually } from "../common/gradual.ts";
import { Heading } from "../common/Heading.tsx";
import { Icon } from "../common/Icon.tsx";
import { lazily } from "../common/lazily.tsx";
import { Scroller } from "../common/Scroller.tsx";
import { Displayed } from "../typeset/Displayed.tsx";
import { Prose } from "../typeset/Prose.tsx";
import { ChartView } from "./ChartView.tsx";
import { portion, weightOf } from "./portion.ts";
import { SceneContext, useTied } from "./scene.ts";
import { TableView } from "./TableView.tsx";

const SearchReplay = lazily(async () => (await import("../pictures/SearchReplay.tsx")).SearchReplay);

const weightAtOnce = 400;

function SectionView({ section, level }: { section: Section; level: number }) {
  const tied = useTied(section.tie);
  const [opened, setOpened] = useState(false);
  const open = useContext(PrintingContext) || opened;
  const title = <Prose content={section.title} />;
  return (
    <div
      class={classes({ flow: true, section: true, branch: level > 4, closed: section.closed && !open, tied })}
    >
      <Heading level={level}>
        {section.closed ? (
          <button type="button" aria-expanded={open} onClick={() => setOpened(!opened)}>
            {title} <Icon name="chevron" />
          </button>
        ) : (
          title
        )}
      </Heading>
      {!section.closed && <Sequence blocks={section.blocks} level={level + 1} />}
      {section.closed && open && <Blocks blocks={section.blocks} level={level + 1} />}
    </div>
  );
}

function ReplayView({ replay }: { replay: Replay }) {
  const scene = useContext(SceneContext);
  return (
    <figure class="replay-slot">
      <figcaption>
        <Prose content={replay.caption} />
      </figcaption>
      {scene && <SearchReplay {...scene} replay={replay} />}
    </figure>
  );
}

function draw(block: Block, level: number) {
  switch (block.kind) {
    case "section":
      return <SectionView section={block} level={level} />;
    case "paragraph":
      return (
        <Scroller>
          <p>
            <Prose content={block.content} />
          </p>
        </Scroller>
      );
    case "list":
      return (
        <Scroller>
          <ul class="points">
            {block.items.map((item, index) => (
              <li key={index}>
                <Prose content={item} />
              </li>
            ))}
          </ul>
        </Scroller>
      );
    case "display":
      return <Displayed {...block} />;
    case "table":
      return <TableView table={block} />;
    case "chart":
      return <ChartView chart={block} />;
    case "replay":
      return <ReplayView replay={block} />;
  }
}

function BlockView({ block, level }: { block: Block; level: number }) {
  return useMemo(() => draw(block, level), [block, level]);
}

interface Props {
  blocks: Block[];
  /** That of the top headings. */
  level: number;
}

function Sequence({ blocks, level }: Props) {
  return (
    <>
      {blocks.map((block, index) => (
        <BlockView key={index} block={block} level={level} />
      ))}
    </>
  );
}

/** The one renderer of documents. A large one is drawn from the top, a portion at each frame. */
export function Blocks({ blocks, level }: Props) {
  const total = weightOf(blocks);
  const drawn = useGradually(blocks, total, weightAtOnce, weightAtOnce / 4);
  return <Sequence blocks={drawn >= total ? blocks : portion(blocks, drawn)} level={level} />;
}
