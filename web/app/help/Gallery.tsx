import { Heading } from "../common/Heading.tsx";
import { ProblemLink } from "../common/ProblemLink.tsx";
import { useSay } from "../state/language.ts";
import { withMinus } from "../typeset/digits.ts";
import { type Example, kinds, type Paper, papers } from "./examples.ts";

function Examples({ examples }: { examples: Example[] }) {
  return (
    <ul class="examples">
      {examples.map(({ remark, ...problem }) => (
        <li key={problem.text}>
          <ProblemLink to={problem}>
            <code>{problem.text}</code> {remark && <i>{remark}</i>}
          </ProblemLink>
        </li>
      ))}
    </ul>
  );
}

/** Enough typesetting for the papers' equations, which are drawn before Temml is fetched. */
function typeset(text: string) {
  const letters = (piece: string) =>
    piece
      .split(/(?<![a-z])([a-z])(?![a-z])/)
      .map((part, index) => (index % 2 ? <var key={index}>{part}</var> : part));
  return withMinus(text)
    .split(/\^(\w)/)
    .map((piece, index) => (index % 2 ? <sup key={index}>{letters(piece)}</sup> : letters(piece)));
}

export function PaperExamples({ paper: { examples, method } }: { paper: Paper }) {
  return (
    <ul class="examples">
      {examples.map((text) => (
        <li key={text}>
          <ProblemLink to={{ text, method }}>{typeset(text)}</ProblemLink>
        </li>
      ))}
    </ul>
  );
}

export function Citation({ paper }: { paper: Paper }) {
  return (
    <p class="remark">
      <cite lang="fr">{paper.title}</cite>, {paper.source}.
    </p>
  );
}

/** The examples by kind, then the five papers. `level` is that of its top headings. */
export function Gallery({ level }: { level: number }) {
  const say = useSay();
  return (
    <div class="gallery">
      <div class="kinds">
        {kinds(say).map(({ title, examples }) => (
          <div key={title}>
            <Heading level={level} class="rubric">
              {title}
            </Heading>
            <Examples examples={examples} />
          </div>
        ))}
      </div>
      <Heading level={level} class="part-title">
        {say("Five papers, five methods", "Cinq mémoires, cinq méthodes")}
      </Heading>
      {papers(say).map((paper) => (
        <div key={paper.method} class="paper">
          <Heading level={level + 1}>
            {paper.author} <span>{paper.year}</span>
          </Heading>
          <div>
            <p>{paper.story}</p>
            <Citation paper={paper} />
            <PaperExamples paper={paper} />
          </div>
        </div>
      ))}
    </div>
  );
}
