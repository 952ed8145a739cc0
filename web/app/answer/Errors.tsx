import { translateError } from "../../library/messages/translate.ts";
import type { ErrorFields } from "../../library/result.ts";
import { useActions } from "../state/actions.ts";
import { useLanguage, useSay } from "../state/language.ts";

const context = 28;

/** The faulty place with a little of its line on each side. A click selects it in the box. */
function Place({ text, start, end }: { text: string; start: number; end: number }) {
  const say = useSay();
  const { pointAt } = useActions();
  const lines = text.slice(0, start).split("\n");
  const before = lines[lines.length - 1];
  const [after] = text.slice(end, end + context + 1).split("\n");
  const [line, column] = [lines.length, before.length + 1];
  const where = text.trimEnd().includes("\n")
    ? say(`line ${line}, character ${column}`, `ligne ${line}, caractère ${column}`)
    : say(`character ${column}`, `caractère ${column}`);
  return (
    <button type="button" class="place" onClick={() => pointAt(start, end)}>
      <code>
        {before.length > context ? `…${before.slice(-context)}` : before}
        <mark>
          {end - start > 2 * context ? `${text.slice(start, start + 2 * context)}…` : text.slice(start, end)}
        </mark>
        {after.length > context ? `${after.slice(0, context)}…` : after}
      </code>{" "}
      <i>{where}</i>
    </button>
  );
}

export function Refusal({ error, text }: { error: ErrorFields; text: string }) {
  const { message, hint } = translateError(error, useLanguage());
  return (
    <div class="error" id="error">
      <p class="error-message">{message}</p>
      {hint && <p>{hint}</p>}
      {error.end > 0 && <Place text={text} start={error.start} end={error.end} />}
    </div>
  );
}

export function Failure({ kind, onRetry }: { kind: "crashed" | "unavailable"; onRetry: () => void }) {
  const say = useSay();
  const [message, hint] =
    kind === "crashed"
      ? say(
          [
            "The calculation broke off, perhaps for lack of memory.",
            "The solver has been started afresh. Try a smaller problem or fewer digits.",
          ],
          [
            "Le calcul s’est interrompu, peut-être faute de mémoire.",
            "Le solveur a été relancé. Essayez un problème plus petit ou moins de chiffres.",
          ],
        )
      : say(
          ["The solver could not be loaded.", "Check the connection. After one full visit, none is needed."],
          [
            "Le solveur n’a pas pu être chargé.",
            "Vérifiez la connexion. Après une visite complète, elle n’est plus nécessaire.",
          ],
        );
  return (
    <div class="error" role="alert">
      <p class="error-message">{message}</p>
      <p>{hint}</p>
      <button type="button" class="button" onClick={onRetry}>
        {say("Try again", "Réessayer")}
      </button>
    </div>
  );
}
