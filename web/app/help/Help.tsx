import { ProblemLink } from "../common/ProblemLink.tsx";
import { useSay } from "../state/language.ts";
import { functions } from "./functions.ts";
import { Gallery } from "./Gallery.tsx";
import { rules } from "./syntax.ts";

function Syntax() {
  const say = useSay();
  return (
    <>
      <h3 class="part-title">{say("Syntax", "Syntaxe")}</h3>
      <dl class="rules">
        {rules(say).map(({ meaning, examples }) => (
          <div key={meaning}>
            <dt>
              {examples.map((text) => (
                <ProblemLink key={text} to={{ text }}>
                  <code>{text}</code>
                </ProblemLink>
              ))}
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p>
        <strong>{say("Functions:", "Fonctions :")}</strong> {functions.map(({ name }) => name).join(", ")}.{" "}
        {say(
          "Angles are in radians unless marked °, and log is the natural logarithm. You may also paste from a document, LaTeX or a program, or drop a text file on the page.",
          "Les angles sont en radians sauf avec °, et log est le logarithme népérien. On peut aussi coller depuis un document, LaTeX ou un programme, ou déposer un fichier texte sur la page.",
        )}
      </p>
    </>
  );
}

function Guarantees() {
  const say = useSay();
  return (
    <>
      <h3 class="part-title">{say("What is proved", "Ce qui est prouvé")}</h3>
      <p>
        {say(
          "Every solution listed is proved to exist, and its value is right to within one unit of the last digit. The sentence above the list says whether it is also proved that there are no others. What could not be settled is shown as undecided, with the reason; a range or more effort often settles it.",
          "L’existence de chaque solution listée est prouvée, et sa valeur est juste à une unité près du dernier chiffre. La phrase qui précède la liste dit s’il est aussi prouvé qu’il n’y en a pas d’autre. Ce qui n’a pu être tranché est donné comme indécis, avec la raison ; un intervalle ou plus d’effort y suffit souvent.",
        )}
      </p>
      <p>
        {say(
          "All of it runs on your device, and works offline after one visit. What you type is sent nowhere.",
          "Tout se calcule sur votre appareil, hors ligne aussi après une visite. Ce que vous tapez n’est envoyé nulle part.",
        )}
      </p>
    </>
  );
}

export function Help() {
  const say = useSay();
  return (
    <div class="help">
      <Syntax />
      <Guarantees />
      <h3 class="part-title">{say("Examples", "Exemples")}</h3>
      <Gallery level={4} />
    </div>
  );
}
