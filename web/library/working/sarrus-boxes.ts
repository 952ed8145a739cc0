import {
  type Block,
  blocks,
  type Content,
  display,
  fold,
  leftColumn,
  math,
  numeral,
  paragraph,
  prose,
  type ReplayBox,
  type ReplayRun,
  replay,
  row,
  section,
  table,
  toProse,
} from "../document.ts";
import { type Language, type Say, speaker } from "../language.ts";
import { fateName } from "../messages/wording.ts";
import type { Formula } from "../result.ts";
import type { BoxFate, BoxMethod, BoxRun, ExaminedBox, SarrusBoxesWorking } from "../types/sarrus-boxes.ts";
import {
  interval,
  presentAuxiliaries,
  presentBoxResult,
  presentParts,
  presentSquares,
  presentThirdMethod,
} from "./sarrus-examples.ts";

const fateOrder: BoxFate[] = ["excluded", "split", "proved", "undecided"];
const rowsShown = 60;

function methodName(method: BoxMethod, say: Say): string {
  return {
    combined: say("All methods together", "Toutes les méthodes ensemble"),
    eachEquation: say("First method: each equation", "Première méthode : chaque équation"),
    sumOfSquares: say("Second method: the sum of squares", "Deuxième méthode : la somme des carrés"),
    newton: say("Third method: Newton’s step", "Troisième méthode : le pas de Newton"),
  }[method];
}

function methodIdea(method: BoxMethod, say: Say): string {
  return {
    combined: say(
      "Racine’s own search uses Sarrus’s bounds and linear parts together. It also works backward from the value that each function must take, to shrink a box before cutting it.",
      "La recherche de Racine emploie ensemble les bornes et les parties linéaires de Sarrus. Elle remonte aussi de la valeur que chaque fonction doit prendre, pour resserrer une boîte avant de la couper.",
    ),
    eachEquation: say(
      "Bound each function on the box. If its bounds leave out zero, the box holds no solution. This closes in on the solutions, but only a last step of Newton’s can prove that one exists.",
      "On borne chaque fonction sur la boîte. Si ses bornes laissent zéro dehors, la boîte ne contient aucune solution. On cerne ainsi les solutions, mais seul un dernier pas de Newton peut prouver qu’il en existe une.",
    ),
    sumOfSquares: say(
      "Divide each function by its spread on the box, and add up the squares, to make one function V that is zero only at a solution. A box is dropped if the lower bound of V is positive.",
      "On divise chaque fonction par son étendue sur la boîte, et on additionne les carrés en une seule fonction V qui ne s’annule qu’aux solutions. Une boîte est écartée si la borne inférieure de V est positive.",
    ),
    newton: say(
      "Write each function as a linear part plus a bounded remainder, and solve the linear parts. This gives a new box that keeps every solution. If it misses the old box there is none; if it falls inside, there is exactly one.",
      "On écrit chaque fonction comme une partie linéaire plus un reste borné, et on résout les parties linéaires. On obtient une nouvelle boîte qui garde toutes les solutions. Si elle manque l’ancienne, il n’y en a aucune ; si elle tombe à l’intérieur, il y en a exactement une.",
    ),
  }[method];
}

function functionName(working: SarrusBoxesWorking, index: number): Formula {
  const count = working.equations.length;
  const [letter, number] = index < count ? ["f", index + 1] : ["g", index - count + 1];
  return { text: `${letter}${number}`, latex: `${letter}_{${number}}` };
}

function whyExcluded(entry: ExaminedBox, working: SarrusBoxesWorking, say: Say): Content {
  const name = math(functionName(working, entry.index));
  const unknown = working.unknowns[entry.index] ?? "";
  const range = entry.bound ? interval(entry.bound) : [];
  const least = numeral(entry.bound?.[0] ?? 0);
  switch (entry.test) {
    case "bounds":
      if (!entry.bound) return say(prose`${name} is not defined here`, prose`${name} n’est pas définie ici`);
      return say(prose`${name} stays in ${range}`, prose`${name} reste dans ${range}`);
    case "contraction":
      return say(
        prose`working backward from ${name}, in ${range}, leaves nothing`,
        prose`en remontant de ${name}, dans ${range}, il ne reste rien`,
      );
    case "sumOfSquares":
      return prose`V ≥ ${least}`;
    case "linearParts":
      return say(
        prose`the linear parts miss zero by at least ${least}`,
        prose`les parties linéaires manquent zéro d’au moins ${least}`,
      );
    case "newton":
      if (!entry.bound) return say("Newton’s step leaves nothing", "le pas de Newton ne laisse rien");
      return say(
        prose`Newton’s step puts ${unknown} in ${range}`,
        prose`le pas de Newton met ${unknown} dans ${range}`,
      );
    case "isolation":
      return say(
        "its only zero is already listed, or is no solution",
        "son seul zéro est déjà compté, ou n’est pas une solution",
      );
    default:
      return say(
        "near the pole, one term outgrows the others",
        "près du pôle, un terme l’emporte sur les autres",
      );
  }
}

function whyShrunk(entry: ExaminedBox, say: Say): string {
  if (entry.test === "tail") return say("bounded by inversion", "bornée par inversion");
  if (entry.test === "contraction") return say("shrunk by working backward", "resserrée en remontant");
  if (entry.test === "newton") return say("shrunk by Newton’s step", "resserrée par le pas de Newton");
  return say("shrunk by the linear parts", "resserrée par les parties linéaires");
}

function why(entry: ExaminedBox, working: SarrusBoxesWorking, say: Say): Content {
  switch (entry.fate) {
    case "excluded":
      return whyExcluded(entry, working, say);
    case "proved":
      return say(
        "Newton’s step falls inside: exactly one solution",
        "le pas de Newton tombe à l’intérieur : exactement une solution",
      );
    case "undecided":
      return say("left to exact evaluation", "laissée au calcul exact");
    case "split": {
      const unknown = working.unknowns[entry.index];
      const cut = say(`cut across ${unknown}`, `coupée selon ${unknown}`);
      return entry.rest ? `${whyShrunk(entry, say)}, ${cut}` : cut;
    }
  }
}

function boxTable(run: BoxRun, working: SarrusBoxesWorking, language: Language): Block {
  const say = speaker(language);
  const rows = [];
  let next = 0;
  for (const [place, entry] of run.boxes.entries()) {
    const isProved = entry.fate === "proved";
    if (place >= rowsShown && !isProved) continue;
    if (place > next) rows.push(fold(place - next));
    next = place + 1;
    const cells = [
      next,
      ...entry.box.map(interval),
      fateName(entry.fate, language),
      why(entry, working, say),
    ];
    rows.push(row(cells, isProved && entry.rest ? { key: true, tie: entry.rest } : {}));
  }
  if (run.examined > next) rows.push(fold(run.examined - next));
  const words = [say("Outcome", "Issue"), say("Why", "Pourquoi")].map(leftColumn);
  return table(
    say("The boxes, in the order examined", "Les boîtes, dans l’ordre de leur examen"),
    [say("Box", "Boîte"), ...working.unknowns, ...words],
    rows,
  );
}

function countTable(working: SarrusBoxesWorking, language: Language): Block {
  const say = speaker(language);
  return table(
    say("Boxes by outcome", "Les boîtes selon leur issue"),
    [
      leftColumn(say("Method", "Méthode")),
      say("examined", "examinées"),
      ...fateOrder.map((fate) => fateName(fate, language)),
      say("not reached", "non atteintes"),
    ],
    working.runs.map((run) =>
      row([
        methodName(run.method, say),
        run.examined,
        ...fateOrder.map((fate) => run.counts[fate]),
        run.waiting,
      ]),
    ),
  );
}

function replayRun(run: BoxRun, working: SarrusBoxesWorking, say: Say): ReplayRun {
  const boxes = run.boxes.flatMap((entry): ReplayBox[] => {
    const [x, y] = entry.box;
    const words = toProse(why(entry, working, say)).map((part) =>
      typeof part === "string" ? part : part.text,
    );
    const fate = entry.fate === "split" && entry.rest ? "narrowed" : entry.fate;
    return x && y ? [{ sides: [x, y], fate, reason: words.join("") }] : [];
  });
  return { name: methodName(run.method, say), boxes, omitted: run.examined - boxes.length };
}

function definitions(working: SarrusBoxesWorking): Block[] {
  return [...working.equations, ...working.conditions].flatMap((formula, index) => {
    const isUsed = (entry: ExaminedBox) =>
      entry.fate === "excluded" && entry.index === index && ["bounds", "contraction"].includes(entry.test);
    const isWanted = index < working.equations.length || working.runs.some((run) => run.boxes.some(isUsed));
    const name = functionName(working, index);
    return formula && isWanted
      ? [display(`${name.text} = ${formula.text}`, `${name.latex} = ${formula.latex}`)]
      : [];
  });
}

export function presentSarrusBoxes(working: SarrusBoxesWorking, language: Language): Block[] {
  const say = speaker(language);
  const [x, y, ...others] = working.unknowns;
  return blocks(
    paragraph(
      say(
        "A box gives each unknown a range. Sarrus drops each box that his bounds prove to hold no solution, and cuts the others in two. Each function f below must be zero; a function g comes from a condition.",
        "Une boîte donne un intervalle à chaque inconnue. Sarrus écarte chaque boîte où ses bornes prouvent qu’il n’y a pas de solution, et coupe les autres en deux. Chaque fonction f ci-dessous doit s’annuler ; une fonction g vient d’une condition.",
      ),
    ),
    definitions(working),
    working.parts &&
      section(
        say(
          "First method: one bound, from its parts",
          "Première méthode : un encadrement, partie par partie",
        ),
        presentParts(working.parts, working.symbols, say),
      ),
    working.squares && presentSquares(working.squares, working, say),
    working.third && presentThirdMethod(working.third, working.symbols, say),
    working.auxiliaries && presentAuxiliaries(working.auxiliaries, say),
    paragraph(
      say(
        "Here is the whole search: first with all the methods together, then with each one alone.",
        "Voici toute la recherche : d’abord avec toutes les méthodes ensemble, puis avec chacune seule.",
      ),
    ),
    x !== undefined &&
      y !== undefined &&
      others.length === 0 &&
      replay(
        say("The search, box by box", "La recherche, boîte par boîte"),
        [x, y],
        working.runs.map((run) => replayRun(run, working, say)),
      ),
    countTable(working, language),
    working.runs.map((run) =>
      section(
        methodName(run.method, say),
        [paragraph(methodIdea(run.method, say)), boxTable(run, working, language)],
        { closed: run.method !== "combined" },
      ),
    ),
    working.result &&
      section(say("Result", "Résultat"), presentBoxResult(working.result, working.symbols, say)),
  );
}
