import { useState } from "preact/hooks";
import { exportResult, type Format, fileTypes, formats } from "../../library/export/exporters.ts";
import { methodTitle } from "../../library/messages/wording.ts";
import type { Method, Result } from "../../library/result.ts";
import type { Working } from "../../library/types/working.ts";
import { Icon } from "../common/Icon.tsx";
import { download, useCopy } from "../common/transfer.ts";
import { useWorking } from "../engine/useWorking.ts";
import { useLanguage, useSay } from "../state/language.ts";
import type { Question } from "../state/problem.ts";
import { formatName } from "./formatNames.ts";

function FormatRow({ format, result }: { format: Format; result: Result | null }) {
  const say = useSay();
  const language = useLanguage();
  const { copy, copied } = useCopy();
  const name = formatName(format, say);
  const { extension, mediaType, prefix } = fileTypes[format];
  const write = () => (result ? exportResult(result, format, language) : "");
  const save = () => download(`racine.${extension}`, new Blob([prefix, write()], { type: mediaType }));
  return (
    <li>
      <span>{name}</span>
      <button type="button" class="tool" disabled={!result} onClick={() => copy(write())}>
        <Icon name={copied ? "check" : "copy"} />
        {copied ? say("Copied", "Copié") : say("Copy", "Copier")}
        <span class="unseen"> {name}</span>
      </button>
      <button type="button" class="tool" disabled={!result} onClick={save}>
        <Icon name="download" />
        {say("Download", "Télécharger")}
        <span class="unseen"> {name}</span>
      </button>
    </li>
  );
}

function printPage(): void {
  document.querySelector("dialog")?.close();
  print();
}

interface Props {
  question: Question;
  result: Result;
  /** The open tab, if there is one. */
  method: Method | null;
}

export function ExportPanel({ question, result, method }: Props) {
  const say = useSay();
  const language = useLanguage();
  const [withWorking, setWithWorking] = useState(true);
  const outcome = useWorking(question, method);
  const working: Working | null = withWorking && outcome?.kind === "done" ? outcome.output : null;
  const awaited = withWorking && method !== null && outcome === null;
  return (
    <>
      {method && (
        <label class="choice">
          <input type="checkbox" checked={withWorking} onChange={() => setWithWorking(!withWorking)} />
          {say("With the steps: ", "Avec les étapes : ") + methodTitle(method, language)}
        </label>
      )}
      <ul class="formats">
        {formats.map((format) => (
          <FormatRow key={format} format={format} result={awaited ? null : { ...result, working }} />
        ))}
      </ul>
      <div class="dialog-foot">
        <p class="remark">
          {say(
            "The picture has its own buttons for SVG and PNG.",
            "La figure a ses propres boutons SVG et PNG.",
          )}
        </p>
        <button type="button" class="button" onClick={printPage}>
          {say("Print", "Imprimer")}
        </button>
      </div>
    </>
  );
}
