import { type RacineError, refusal } from "../library/error.ts";
import type { Style } from "../library/export/exporters.ts";
import { speaker } from "../library/language.ts";
import type { Result } from "../library/result.ts";
import type { Command } from "./arguments.ts";
import { complaint } from "./complaint.ts";
import type { Problem } from "./input.ts";

/** Resolves once the text is handed on, so that a slow reader holds the solver back and nothing is lost. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(text, (error) => (error ? reject(error) : resolve())),
  );
}

function styleOf({ language, format }: Command): Style {
  if (format !== "text") return { language };
  const { isTTY, columns } = process.stdout;
  return {
    language,
    complexAdvice: speaker(language)("Add --complex to see them.", "Ajoutez --complex pour les voir."),
    ...(isTTY && { columns: columns || undefined, colour: process.stdout.hasColors() }),
  };
}

// Loaded when needed: JSON, which scripts ask for, starts sooner without the presenters.
const exporters = () => import("../library/export/exporters.ts");

function chosenSolution(result: Result, number: number): Pick<Result["solutions"][number], "values"> {
  if (result.value && number === 1) return { values: { [result.sought[0]]: result.value } };
  if (result.solutions[number - 1]) return result.solutions[number - 1];
  throw refusal(
    "no-such-solution",
    "There is no solution number {number}.",
    "The number of solutions listed is {count}.",
    {
      number: String(number),
      count: String(result.solutions.length),
    },
  );
}

/** Writes answers as they come, or all at the end in the formats that make one table or one document. */
export class Output {
  readonly #command: Command;
  readonly #held: Result[] = [];
  #written = 0;

  constructor(command: Command) {
    this.#command = command;
  }

  async answer(result: Result): Promise<void> {
    const { format, each, value } = this.#command;
    if (value !== null) {
      const { values } = chosenSolution(result, value);
      await print(
        format === "json"
          ? this.#json(values)
          : (await exporters()).exportValues(values, format, result.symbols),
      );
    } else if (format === "json") {
      await print(this.#json(result));
    } else if (format === "csv" || format === "latex") {
      this.#held.push(result);
    } else {
      const { exportResults, separators } = await exporters();
      const separator = each && this.#written++ > 0 ? separators[format] : "";
      await print(separator + exportResults([result], format, styleOf(this.#command)));
    }
  }

  async error(error: RacineError, problem?: Problem): Promise<void> {
    process.stderr.write(complaint(error, this.#command.language, problem));
    if (this.#command.format === "json")
      await print(this.#json({ error: { ...error.toJSON(), line: problem?.line } }));
  }

  async finish(): Promise<void> {
    if (this.#held.length === 0) return;
    await print((await exporters()).exportResults(this.#held, this.#command.format, styleOf(this.#command)));
  }

  #json(data: object): string {
    return `${JSON.stringify(data, null, this.#command.each ? 0 : 2)}\n`;
  }
}
