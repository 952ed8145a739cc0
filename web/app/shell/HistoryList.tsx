import { useState } from "preact/hooks";
import { ProblemLink } from "../common/ProblemLink.tsx";
import { useSay } from "../state/language.ts";
import { recent } from "../state/recent.ts";

export function HistoryList() {
  const say = useSay();
  const [problems, setProblems] = useState(() => recent.list());
  if (problems.length === 0) {
    return (
      <p class="remark" role="status">
        {say(
          "Nothing here yet. The problems you solve are listed here, and never leave this device.",
          "Rien pour l’instant. Les problèmes résolus sont listés ici, et ne quittent jamais cet appareil.",
        )}
      </p>
    );
  }

  function clear() {
    recent.clear();
    setProblems([]);
  }

  return (
    <>
      <ol class="history">
        {problems.map((problem) => (
          <li key={problem.text}>
            <ProblemLink to={problem}>{problem.text.slice(0, 200).replaceAll("\n", "; ")}</ProblemLink>
          </li>
        ))}
      </ol>
      <div class="dialog-foot">
        <p class="remark">
          {recent.saved
            ? say("Kept on this device only.", "Conservé sur cet appareil seulement.")
            : say(
                "Storage is refused or full: this list ends with the page.",
                "Le stockage est refusé ou plein : cette liste disparaîtra avec la page.",
              )}
        </p>
        <button type="button" class="button" onClick={clear}>
          {say("Clear history", "Effacer l’historique")}
        </button>
      </div>
    </>
  );
}
