import type { Language } from "../../library/language.ts";
import { ProblemLink } from "../common/ProblemLink.tsx";
import { useSay } from "../state/language.ts";
import type { DialogName } from "./Dialogs.tsx";

interface Props {
  onOpen: (dialog: DialogName) => void;
  onLanguage: (language: Language) => void;
}

export function Header({ onOpen, onLanguage }: Props) {
  const say = useSay();
  const other = say<Language>("fr", "en");
  return (
    <header class="masthead">
      <h1>
        <ProblemLink to={{}}>Racine</ProblemLink>
      </h1>
      <p class="motto">
        {say("every solution, each digit proved", "toutes les solutions, chaque chiffre prouvé")}
      </p>
      <nav>
        <button type="button" class="tool" onClick={() => onOpen("history")}>
          {say("History", "Historique")}
        </button>
        <button type="button" class="tool" onClick={() => onOpen("help")}>
          {say("Help", "Aide")}
        </button>
        <button type="button" class="tool" lang={other} onClick={() => onLanguage(other)}>
          {say("Français", "English")}
        </button>
      </nav>
    </header>
  );
}
