import { useSay } from "../state/language.ts";

export function Progress({ share, onStop }: { share: number | null; onStop: () => void }) {
  const say = useSay();
  const percent = Math.floor((share ?? 0) * 100);
  return (
    <div class="search running">
      <p>
        {share === null
          ? say("Solving…", "Calcul en cours…")
          : say(`Searching: ${percent}% settled`, `Recherche : ${percent} % de tranché`)}
      </p>
      <progress
        key={share === null}
        aria-label={say("Progress", "Avancement")}
        {...(share !== null && { value: share })}
      />
      <button type="button" class="button" onClick={onStop}>
        {say("Stop", "Arrêter")}
      </button>
    </div>
  );
}

export function Stopped({ kept, onRetry }: { kept: boolean; onRetry: () => void }) {
  const say = useSay();
  return (
    <div class="search">
      <p>
        {kept
          ? say("Stopped. What was proved so far is kept.", "Arrêté. Ce qui était déjà prouvé est conservé.")
          : say("Stopped before anything was proved.", "Arrêté avant que rien ne soit prouvé.")}
      </p>
      <button type="button" class="button" onClick={onRetry}>
        {say("Start again", "Recommencer")}
      </button>
    </div>
  );
}
