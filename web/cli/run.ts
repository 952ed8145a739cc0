import { createRequire } from "node:module";
import { RacineError, refusal } from "../library/error.ts";
import { load, type Racine } from "../library/index.ts";
import { translate } from "../library/messages/translate.ts";
import type { Command } from "./arguments.ts";
import { help } from "./help.ts";
import { type Problem, problemsByLine, readFile } from "./input.ts";
import { Output, print } from "./output.ts";
import { solveWatched } from "./progress.ts";

const exitCodes = { solved: 0, partial: 3, badInput: 2, interrupted: 130 };
/** Of several problems, the gravest outcome gives the exit status. */
const byGravity = [exitCodes.solved, exitCodes.partial, exitCodes.badInput, exitCodes.interrupted];

async function problemsOf({ source, each, language }: Command): Promise<Problem[]> {
  if (!source) {
    throw refusal("no-problem", "No problem was given.", 'Try racine "x^3 - 7x + 7", or racine --help.');
  }
  const { text, notes } =
    source.kind === "file" ? await readFile(source.value) : { text: source.value, notes: [] };
  for (const note of notes) process.stderr.write(`racine: ${translate(note, language)}\n`);
  const problems = each ? problemsByLine(text) : [];
  return problems.length > 0 ? problems : [{ text }];
}

async function reportingErrors(
  output: Output,
  job: () => Promise<number>,
  problem?: Problem,
): Promise<number> {
  try {
    return await job();
  } catch (error) {
    if (!(error instanceof RacineError)) throw error;
    await output.error(error, problem);
    return exitCodes.badInput;
  }
}

async function solveOne(racine: Racine, text: string, command: Command, output: Output): Promise<number> {
  const { result, interrupted } = process.stderr.isTTY
    ? solveWatched(racine, text, command.options, command.language)
    : { result: racine.solve(text, command.options), interrupted: false };
  if (result) await output.answer(result);
  if (interrupted) return exitCodes.interrupted;
  return result?.status === "partial" ? exitCodes.partial : exitCodes.solved;
}

async function solveAll(command: Command, output: Output): Promise<number> {
  if (command.fault) throw command.fault;
  const [problems, racine] = await Promise.all([problemsOf(command), load()]);
  // A bad option is reported once, not on every line.
  if (command.each) racine.read("x", command.options);
  let status = exitCodes.solved;
  for (const problem of problems) {
    const outcome = await reportingErrors(
      output,
      () => solveOne(racine, problem.text, command, output),
      problem,
    );
    if (byGravity.indexOf(outcome) > byGravity.indexOf(status)) status = outcome;
    if (status === exitCodes.interrupted) break;
  }
  await output.finish();
  return status;
}

/** Carries out the command, and gives its exit status. */
export async function run(command: Command): Promise<number> {
  if (command.help || command.version) {
    const { version } = createRequire(import.meta.url)("racine/package.json");
    await print(command.help ? help[command.language] : `racine ${version}\n`);
    return exitCodes.solved;
  }
  const output = new Output(command);
  return reportingErrors(output, () => solveAll(command, output));
}
