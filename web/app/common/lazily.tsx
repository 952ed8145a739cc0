import type { FunctionComponent } from "preact";
import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { useSay } from "../state/language.ts";

function LoadFailure() {
  const say = useSay();
  return (
    <p class="remark" role="alert">
      {say("This part of the page could not be shown.", "Cette partie de la page n’a pas pu être affichée.")}{" "}
      <button type="button" class="link" onClick={() => location.reload()}>
        {say("Reload", "Recharger")}
      </button>
    </p>
  );
}

/** A component whose code is fetched when it is first drawn, or preloaded. Its failure spares the rest of the page. */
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
    const [failedWith, setFailedWith] = useState<Props | null>(null);
    useErrorBoundary((error) => {
      reportError(error);
      setFailedWith(props);
    });
    useEffect(() => void preload().then(() => setTried(true)), []);
    if (Loaded && failedWith !== props) return <Loaded {...props} />;
    return tried || Loaded ? <LoadFailure /> : null;
  }
  return Object.assign(Lazy, { preload });
}
