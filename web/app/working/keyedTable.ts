import { createContext } from "preact";
import type { Block, Column, Table } from "../../library/document.ts";

/** The table under which the mark for a change of sign is explained, known by its columns. */
export const KeyedTableContext = createContext<Column[] | null>(null);

const marksSigns = ({ rows }: Table) =>
  rows.some((row) => row.kind === "row" && row.cells.some(({ mark }) => mark === "signChange"));

/** The first table that marks a change of sign. */
export function keyedTable(blocks: Block[]): Column[] | null {
  for (const block of blocks) {
    if (block.kind === "table" && marksSigns(block)) return block.columns;
    const within = block.kind === "section" && keyedTable(block.blocks);
    if (within) return within;
  }
  return null;
}
