import type { Method } from "../../library/result.ts";
import { Dialog } from "../common/Dialog.tsx";
import { lazily } from "../common/lazily.tsx";
import type { Answer } from "../engine/useAnswer.ts";
import { useSay } from "../state/language.ts";
import { HistoryList } from "./HistoryList.tsx";

export type DialogName = "help" | "history" | "export";

const Help = lazily(async () => (await import("../help/Help.tsx")).Help);
const ExportPanel = lazily(async () => (await import("../answer/ExportPanel.tsx")).ExportPanel);

interface Props {
  name: DialogName | null;
  answer: Answer | null;
  method: Method | null;
  onClose: () => void;
}

export function Dialogs({ name, answer, method, onClose }: Props) {
  const say = useSay();
  if (name === null) return null;
  const titles = {
    help: say("Help", "Aide"),
    history: say("History", "Historique"),
    export: say("Export", "Exporter"),
  };
  return (
    <Dialog title={titles[name]} wide={name === "help"} onClose={onClose}>
      {name === "help" && <Help />}
      {name === "history" && <HistoryList />}
      {name === "export" && answer && "result" in answer && answer.result && (
        <ExportPanel
          question={answer.question}
          result={answer.result}
          method={method ?? answer.result.methods[0] ?? null}
        />
      )}
    </Dialog>
  );
}
