import { useMemo } from "preact/hooks";
import { speaker } from "../../library/language.ts";
import type { ContinuedFraction } from "../../library/result.ts";
import { useLanguage } from "../state/language.ts";
import { Blocks } from "../working/Blocks.tsx";
import { convergents, nested } from "./valueDocument.ts";

export function NestedFraction({ fraction }: { fraction: ContinuedFraction }) {
  const language = useLanguage();
  const blocks = useMemo(
    () => [nested(fraction), convergents(fraction, speaker(language))],
    [fraction, language],
  );
  return (
    <div class="fraction">
      <Blocks blocks={blocks} level={4} />
    </div>
  );
}
