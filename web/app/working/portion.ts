import type { Block, Inline, Table } from "../../library/document.ts";

// A weight is roughly the cost of drawing, in plain table cells.

function proseWeight(content: Inline[]): number {
  const weigh = (inline: Inline) => {
    if (typeof inline === "string") return 0;
    return inline.kind === "math"
      ? 4 + Math.min(inline.latex.length, 3000) / 3
      : Math.min(inline.text.length, 40) / 4;
  };
  return content.reduce((sum, inline) => sum + weigh(inline), 1);
}

const rowWeight = (row: Table["rows"][number]) =>
  row.kind === "fold" ? 1 : row.cells.reduce((sum, cell) => sum + proseWeight(cell.content), 1);

const sum = <Item>(items: Item[], weigh: (item: Item) => number) =>
  items.reduce((total, item) => total + weigh(item), 0);

const known = new WeakMap<Block, number>();

function measure(block: Block): number {
  switch (block.kind) {
    case "section":
      return proseWeight(block.title) + (block.closed ? 0 : weightOf(block.blocks));
    case "table":
      return sum(block.rows, rowWeight) + sum(block.columns, ({ heading }) => proseWeight(heading));
    case "paragraph":
      return proseWeight(block.content);
    case "list":
      return sum(block.items, proseWeight);
    case "display":
      return proseWeight([{ ...block, kind: "math" }]);
    default:
      return 100;
  }
}

function blockWeight(block: Block): number {
  if (!known.has(block)) known.set(block, measure(block));
  return known.get(block) as number;
}

export const weightOf = (blocks: Block[]): number => sum(blocks, blockWeight);

/** The items that begin within the allowance, and what was left of it when the last began. */
function leading<Item>(items: Item[], allowance: number, weigh: (item: Item) => number) {
  let left = allowance;
  const last = items.findIndex((item) => {
    if (weigh(item) >= left) return true;
    left -= weigh(item);
    return false;
  });
  return { taken: last < 0 ? items : items.slice(0, last + 1), left, cut: last >= 0 };
}

/** The start of a document, of about this weight. Blocks that are whole stay the same objects. */
export function portion(blocks: Block[], allowance: number): Block[] {
  const { taken, left, cut } = leading(blocks, allowance, blockWeight);
  if (!cut) return blocks;
  const last = taken[taken.length - 1];
  if (last.kind === "table")
    return [...taken.slice(0, -1), { ...last, rows: leading(last.rows, left, rowWeight).taken }];
  if (last.kind === "section" && !last.closed)
    return [...taken.slice(0, -1), { ...last, blocks: portion(last.blocks, left) }];
  return taken;
}
