import type { ComponentChildren } from "preact";
import { useActions } from "../state/actions.ts";
import { writeLink } from "../state/link.ts";
import { emptyProblem, type Problem } from "../state/problem.ts";

/**
 * A real link, so that it can be copied or opened in another tab. The empty page is named as a file:
 * checkers take every fragment before the first such link for a link that skips to content.
 */
export function ProblemLink({ to, children }: { to: Partial<Problem>; children: ComponentChildren }) {
  const { open } = useActions();
  const problem = { ...emptyProblem, ...to };
  function follow(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    open(problem);
  }
  return (
    <a class="problem-link" href={writeLink(problem) || "./index.html"} onClick={follow}>
      {children}
    </a>
  );
}
