import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Say } from "../../library/language.ts";
import { Icon } from "../common/Icon.tsx";
import { useActions } from "../state/actions.ts";
import { useSay } from "../state/language.ts";
import type { LinkFault } from "../state/link.ts";

export function Notice({ onDismiss, children }: { onDismiss?: () => void; children: ComponentChildren }) {
  const say = useSay();
  return (
    <div class="notice" role="alert">
      <p>{children}</p>
      {onDismiss && (
        <button type="button" class="tool" aria-label={say("Dismiss", "Masquer")} onClick={onDismiss}>
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}

function describe(fault: LinkFault, say: Say): string {
  switch (fault.kind) {
    case "newer":
      return say(
        "This link was made by a newer version of Racine. The box holds what this version could read of it.",
        "Ce lien vient d’une version plus récente de Racine. La zone de saisie contient ce qui a pu en être lu.",
      );
    case "damaged":
      return say(
        "This link is damaged, perhaps cut short. The box holds what could be read: check it against the original.",
        "Ce lien est abîmé, peut-être tronqué. La zone de saisie contient ce qui a pu être lu : comparez avec l’original.",
      );
    case "parameter":
      return say(
        `Part of this link could not be used: “${fault.name}=${fault.value}”. The default takes its place.`,
        `Une partie de ce lien est inutilisable : « ${fault.name}=${fault.value} ». La valeur par défaut la remplace.`,
      );
    case "effort":
      return say(
        `This link asks for ${fault.effort} times the usual effort, which may take long. The usual effort is used.`,
        `Ce lien demande ${fault.effort} fois l’effort habituel, ce qui peut être long. L’effort habituel est appliqué.`,
      );
  }
}

export function LinkNotices({
  faults,
  onDismiss,
}: {
  faults: LinkFault[];
  onDismiss: (fault: LinkFault) => void;
}) {
  const say = useSay();
  const { adjust } = useActions();
  return (
    <>
      {faults.map((fault) => (
        <Notice key={fault} onDismiss={() => onDismiss(fault)}>
          {describe(fault, say)}{" "}
          {fault.kind === "effort" && (
            <button type="button" class="link" onClick={() => adjust({ effort: fault.effort })}>
              {say("Allow it", "L’autoriser")}
            </button>
          )}
        </Notice>
      ))}
    </>
  );
}

export function UnsupportedNotice() {
  const say = useSay();
  return (
    <Notice>
      {say(
        "This browser cannot run Racine, which needs WebAssembly with SIMD and exceptions. Chrome and Edge 111, Firefox 114, Safari 16.4 and their later versions work, unless a security setting turns WebAssembly off.",
        "Ce navigateur ne peut pas exécuter Racine, qui demande WebAssembly avec SIMD et exceptions. Chrome et Edge 111, Firefox 114, Safari 16.4 et leurs versions suivantes conviennent, sauf si un réglage de sécurité désactive WebAssembly.",
      )}
    </Notice>
  );
}

export function UpdateNotice({ onAccept }: { onAccept: () => void }) {
  const say = useSay();
  const [dismissed, setDismissed] = useState(false);
  if (dismissed) return null;
  return (
    <div class="update">
      <Notice onDismiss={() => setDismissed(true)}>
        {say(
          "A new version of Racine is ready. What you have typed is kept.",
          "Une nouvelle version de Racine est prête. Votre saisie est conservée.",
        )}{" "}
        <button type="button" class="link" onClick={onAccept}>
          {say("Update", "Mettre à jour")}
        </button>
      </Notice>
    </div>
  );
}
