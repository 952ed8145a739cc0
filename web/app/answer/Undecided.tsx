import { useMemo } from "preact/hooks";
import { withoutGivens } from "../../library/findings.ts";
import { translate } from "../../library/messages/translate.ts";
import { boxProse } from "../../library/notation.ts";
import type { Box, Message, Result } from "../../library/result.ts";
import { useLanguage, useSay } from "../state/language.ts";
import { Prose } from "../typeset/Prose.tsx";
import { LongList, PerUnknown } from "./LongList.tsx";

function Sides({ box, result }: { box: Box; result: Result }) {
  const entries = useMemo(() => Object.entries(withoutGivens(box, result)), [box, result]);
  return (
    <PerUnknown entries={entries} step={20}>
      {(name, side, index) => (
        <Prose key={name} content={[index > 0 ? ", " : "", ...boxProse({ [name]: side }, result.symbols)]} />
      )}
    </PerUnknown>
  );
}

function byReason({ undecided }: Result) {
  const groups = new Map<string, { reason: Message; boxes: Box[] }>();
  for (const { reason, box } of undecided) {
    const group = groups.get(reason.text) ?? { reason, boxes: [] };
    group.boxes.push(box);
    groups.set(reason.text, group);
  }
  return [...groups.values()];
}

/** Each reason once, with its first regions. It stands before the solutions, so it is kept short. */
export function Undecided({ result }: { result: Result }) {
  const say = useSay();
  const language = useLanguage();
  const groups = useMemo(() => byReason(result), [result]);
  return (
    <div class="undecided-list">
      <h3 class="rubric">{say("Undecided", "Régions indécises")}</h3>
      <LongList class="reasons" items={groups} first={2} step={4}>
        {({ reason, boxes }) => (
          <li key={reason.text}>
            <p class="reason">{translate(reason, language)}</p>
            <LongList class="regions" items={boxes} first={2} step={10}>
              {(box, index) => (
                <li key={index}>
                  <Sides box={box} result={result} />
                </li>
              )}
            </LongList>
          </li>
        )}
      </LongList>
    </div>
  );
}
