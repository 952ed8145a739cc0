import { useState } from "preact/hooks";
import { counted, type Say } from "../../library/language.ts";
import { Icon } from "../common/Icon.tsx";
import { useCopy } from "../common/transfer.ts";
import { useActions } from "../state/actions.ts";
import { useSay } from "../state/language.ts";
import { writeLink } from "../state/link.ts";
import { defaultSettings, isBlank, type Problem } from "../state/problem.ts";
import { nameStyleWords, OptionsPanel } from "./OptionsPanel.tsx";

interface Props {
  problem: Problem;
  exportable: boolean;
  onExport: () => void;
  onFile: (file: File) => void;
}

/** The options that differ from their defaults, so that a closed panel hides nothing. */
function summary({ digits, terms, complex, effort, names, for: wanted }: Problem, say: Say): string {
  const parts = [
    complex && say("complex", "complexes"),
    wanted !== "" && `${say("for", "en")} ${wanted}`,
    names !== "auto" && nameStyleWords(say)[names],
    digits !== defaultSettings.digits && counted(digits, say("digit", "chiffre")),
    terms !== defaultSettings.terms && counted(terms, say("term", "terme")),
    effort !== defaultSettings.effort && `effort ×${effort}`,
  ];
  return parts.filter(Boolean).join(" · ");
}

function ShareButton({ problem }: { problem: Problem }) {
  const say = useSay();
  const { notify } = useActions();
  const { copy } = useCopy();
  async function share() {
    const link = writeLink(problem);
    if (link === null) {
      return notify(say("This text is too long for a link.", "Ce texte est trop long pour un lien."));
    }
    const url = location.origin + location.pathname + link;
    if (navigator.share && matchMedia("(pointer: coarse)").matches) {
      try {
        return await navigator.share({ title: "Racine", url });
      } catch (error) {
        if (error instanceof DOMException && error.name === "AbortError") return;
      }
    }
    await copy(url, say("Link copied", "Lien copié"));
  }
  return (
    <button type="button" class="tool" onClick={share}>
      <Icon name="share" />
      {say("Share", "Partager")}
    </button>
  );
}

export function Toolbar({ problem, exportable, onExport, onFile }: Props) {
  const say = useSay();
  const [open, setOpen] = useState(false);
  return (
    <>
      <div class="toolbar">
        <button type="button" class="tool" aria-expanded={open} onClick={() => setOpen(!open)}>
          <Icon name="options" />
          Options
        </button>
        <span class="remark settings">{summary(problem, say)}</span>
        {!isBlank(problem.text) && (
          <>
            <ShareButton problem={problem} />
            <button type="button" class="tool" disabled={!exportable} onClick={onExport}>
              <Icon name="download" />
              {say("Export", "Exporter")}
            </button>
          </>
        )}
      </div>
      {open && <OptionsPanel settings={problem} onFile={onFile} />}
    </>
  );
}
