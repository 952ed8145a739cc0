import { useEffect, useState } from "preact/hooks";

/** A module, fetched once it is wanted. The box does without an aid, so a failure is not shown. */
export function useAid<Module extends object>(wanted: boolean, fetchCode: () => Promise<Module>) {
  const [module, setModule] = useState<Module | null>(null);
  useEffect(() => {
    if (wanted && !module) fetchCode().then(setModule, () => {});
  }, [wanted]);
  return module;
}
