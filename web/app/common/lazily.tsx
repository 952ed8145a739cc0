import type { FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useSay } from "../state/language.ts";

function LoadFailure() {
  const say = useSay();
  return (
    <p class="remark" role="alert">
      {say("This part of the page could not be loaded.", "Cette partie de la page n’a pas pu être chargée.")}{" "}
      <button type="button" class="link" onClick={() => location.reload()}>
        {say("Reload", "Recharger")}
      </button>
    </p>
  );
}

/** A component whose code is fetched when it is first drawn, or preloaded. */
export function lazily<Props extends object>(fetchCode: () => Promise<FunctionComponent<Props>>) {
  let Loaded: FunctionComponent<Props> | null = null;
  const preload = () =>
    fetchCode().then(
      (component) => {
        Loaded = component;
      },
      () => {},
    );
  function Lazy(props: Props) {
    const [tried, setTried] = useState(false);
    useEffect(() => void preload().then(() => setTried(true)), []);
    if (Loaded) return <Loaded {...props} />;
    return tried ? <LoadFailure /> : null;
  }
  return Object.assign(Lazy, { preload });
}
