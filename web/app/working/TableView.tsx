import { useContext, useMemo } from "preact/hooks";
import type { Cell, Column, Row, Table } from "../../library/document.ts";
import { foldRemark } from "../../library/messages/wording.ts";
import { plainText } from "../../library/notation.ts";
import { classes } from "../common/classes.ts";
import { Scroller } from "../common/Scroller.tsx";
import { useLanguage, useSay } from "../state/language.ts";
import { Prose } from "../typeset/Prose.tsx";
import { KeyedTableContext } from "./keyedTable.ts";
import { useTied } from "./scene.ts";

type Layout = Pick<Table, "columns" | "oblique">;

function CellContent({ cell: { content, mark } }: { cell: Cell }) {
  const say = useSay();
  if (!mark) return <Prose content={content} />;
  const meaning = mark === "signChange" ? say("change of sign", "changement de signe") : undefined;
  return (
    <mark class={mark === "signChange" ? "sign-change" : "key"} title={meaning}>
      <Prose content={content} />
    </mark>
  );
}

/** A sentence may wrap, which numbers and formulas never do. */
const isWordy = (cell?: Cell) =>
  cell?.content.some((inline) => typeof inline === "string" && inline.length > 20);

function drawCells({ cells }: Row, { columns, oblique }: Layout) {
  return columns.map(({ align }, index) => {
    const slanted = oblique && index > oblique.from && index <= oblique.to;
    return (
      <td
        key={index}
        class={classes({ slanted, left: align === "left", wordy: isWordy(cells[index]) })}
        style={slanted ? { "--lift": index - oblique.from } : undefined}
      >
        {cells[index] && <CellContent cell={cells[index]} />}
      </td>
    );
  });
}

function RowView({ row, columns, oblique }: Layout & { row: Row }) {
  const tied = useTied(row.tie);
  const cells = useMemo(() => drawCells(row, { columns, oblique }), [row, columns, oblique]);
  return (
    <tr class={classes({ tied, key: row.key, line: oblique })} aria-current={tied || undefined}>
      {cells}
    </tr>
  );
}

/** A row of empty cells, which makes room for oblique lines to rise into. */
function Headroom({ columns, oblique }: Layout) {
  if (!oblique) return null;
  return (
    // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a table's row takes no focus
    <tr class="headroom" aria-hidden="true">
      <td colSpan={columns.length} style={{ "--lift": oblique.to - oblique.from }} />
    </tr>
  );
}

/** A screen reader names each cell by its column, and takes no name from MathML. */
function ColumnName({ heading }: Pick<Column, "heading">) {
  if (heading.every((inline) => typeof inline === "string")) return <Prose content={heading} />;
  return (
    <>
      <span aria-hidden="true">
        <Prose content={heading} />
      </span>
      <span class="unseen">{plainText(heading)}</span>
    </>
  );
}

function SignChangeKey() {
  const say = useSay();
  return (
    <p class="remark table-key">
      <mark class="sign-change">{say("Underlined", "Souligné")}</mark>
      {say(": the sign changes here, along the row.", "\u00a0: le signe change ici, le long de la ligne.")}
    </p>
  );
}

export function TableView({ table: { caption, columns, rows, oblique } }: { table: Table }) {
  const keyed = useContext(KeyedTableContext) === columns;
  const language = useLanguage();
  return (
    <figure class="tableau">
      {caption.length > 0 && (
        <figcaption>
          <Prose content={caption} />
        </figcaption>
      )}
      <Scroller>
        <table class={oblique && "oblique"}>
          <thead>
            <tr>
              {columns.map(({ heading, align }, index) =>
                heading.some((inline) => inline !== "") ? (
                  <th key={index} scope="col" class={align}>
                    <ColumnName heading={heading} />
                  </th>
                ) : (
                  <td key={index} />
                ),
              )}
            </tr>
          </thead>
          <tbody>
            <Headroom columns={columns} oblique={oblique} />
            {rows.map((row, index) =>
              row.kind === "row" ? (
                <RowView key={index} row={row} columns={columns} oblique={oblique} />
              ) : (
                [
                  <tr key={index} class="folded">
                    <td colSpan={columns.length}>⋮ {foldRemark(row.count, language)}</td>
                  </tr>,
                  <Headroom key="headroom" columns={columns} oblique={oblique} />,
                ]
              ),
            )}
          </tbody>
        </table>
      </Scroller>
      {keyed && <SignChangeKey />}
    </figure>
  );
}
