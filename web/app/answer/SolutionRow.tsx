import { useMemo, useState } from "preact/hooks";
import { withoutGivens } from "../../library/findings.ts";
import { solutionRemark } from "../../library/messages/wording.ts";
import { isLongForm, symbolOf, valueParts } from "../../library/notation.ts";
import type { Result, Solution, Formula as Source, Value } from "../../library/result.ts";
import { classes } from "../common/classes.ts";
import { Icon } from "../common/Icon.tsx";
import { lazily } from "../common/lazily.tsx";
import { useCopy } from "../common/transfer.ts";
import { useLanguage, useSay } from "../state/language.ts";
import { Formula } from "../typeset/Formula.tsx";
import { Numeral } from "../typeset/Numeral.tsx";
import { digitsOf } from "./digitsOf.ts";
import { Expansion, expansionOf } from "./Expansion.tsx";
import { PerUnknown } from "./LongList.tsx";

const Details = lazily(async () => (await import("./Details.tsx")).Details);

function Digits({ relation, value: { decimal, imaginary } }: { relation: string; value: Value }) {
  const negative = imaginary?.decimal.startsWith("-");
  const size = imaginary?.decimal.replace("-", "");
  const multiple = size && (
    <>
      {size !== "1" && <Numeral text={size} roomy />}
      <i class="unit">i</i>
    </>
  );
  const pure = multiple && decimal === "0";
  return (
    <>
      <span class="part">
        <span class="relation">{relation}</span>
        {pure ? [negative && "−", multiple] : <Numeral text={decimal} roomy />}
      </span>{" "}
      {multiple && !pure && (
        <span class="part">
          <span class="relation">{negative ? "−" : "+"}</span>
          {multiple}
        </span>
      )}
    </>
  );
}

export function ValueLine({ unknown, value, alone }: { unknown: Source; value: Value; alone: boolean }) {
  const parts = valueParts(value);
  const { whole } = parts;
  const fraction = alone && expansionOf(value);
  // A long form would bury the digits, and waits under Details.
  const exact = parts.exact && parts.exact.text !== unknown.text && !isLongForm(value) ? parts.exact : null;
  return (
    <div class="value">
      <Formula {...unknown} />
      <p>
        {exact && (
          <>
            <span class="relation">=</span>
            <Formula text={exact.text} latex={exact.latex} large />
            {value.imaginary && !whole ? <br /> : " "}
          </>
        )}
        <Digits relation={whole ? "=" : "≈"} value={value} />
      </p>
      {fraction && <Expansion fraction={fraction} />}
    </div>
  );
}

function CopyButton({ solution: { values }, number }: { solution: Solution; number: number }) {
  const say = useSay();
  const { copy, copied } = useCopy();
  const label = say(`Copy value ${number}`, `Copier la valeur ${number}`);
  return (
    <button
      type="button"
      class="tool roomy-only"
      aria-label={label}
      title={say("Copy", "Copier")}
      onClick={() => copy(digitsOf(values))}
    >
      <Icon name={copied ? "check" : "copy"} />
    </button>
  );
}

interface Props {
  solution: Solution;
  result: Result;
  index: number;
  chosen: boolean;
  /** An earlier row has named the continued fraction, so a narrow screen need not. */
  terse: boolean;
  onSelect: (index: number | null) => void;
}

export function SolutionRow({ solution: whole, result, index, chosen, terse, onSelect }: Props) {
  const say = useSay();
  const language = useLanguage();
  const [open, setOpen] = useState(false);
  const number = index + 1;
  const toggle = () => onSelect(chosen ? null : index);

  const solution = useMemo(
    () => ({ ...whole, values: withoutGivens(whole.values, result) }),
    [whole, result],
  );
  const entries = useMemo(() => Object.entries(solution.values), [solution]);

  // A thousand rows are passed over at each choice, so what does not change is kept.
  const body = useMemo(() => {
    const { symbols } = result;
    const remark = solutionRemark(solution, result, language);
    return (
      <>
        <div class="values">
          <PerUnknown entries={entries} step={20}>
            {(unknown, value) => (
              <ValueLine
                key={unknown}
                unknown={symbolOf(unknown, symbols)}
                value={value}
                alone={entries.length === 1}
              />
            )}
          </PerUnknown>
          {remark && <p class="multiplicity">{remark}</p>}
        </div>
        <div class="row-tools">
          <CopyButton solution={solution} number={number} />
          <button
            type="button"
            class="tool"
            aria-label={`${say("Details", "Détails")} ${number}`}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            <span class="roomy-only">{say("Details", "Détails")}</span>
            <Icon name="chevron" />
          </button>
        </div>
        {open && <Details solution={solution} symbols={symbols} />}
      </>
    );
  }, [solution, result, number, language, open]);

  function chooseByClick({ target }: MouseEvent) {
    const onControl = target instanceof Element && target.closest("button, .details, .expansion, .fraction");
    if (!onControl && getSelection()?.isCollapsed) toggle();
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the numbered button does the same by keyboard
    <li class={classes({ solution: true, chosen, terse })} onClick={chooseByClick}>
      <button
        type="button"
        class="ordinal"
        aria-pressed={chosen}
        aria-label={say(`Highlight ${number}`, `Mettre en évidence ${number}`)}
        onClick={toggle}
        data-number={number}
      />
      {body}
    </li>
  );
}
