import type { RefObject } from "preact";
import type { Say } from "../../library/language.ts";
import { Icon, type IconName } from "../common/Icon.tsx";
import { useActions } from "../state/actions.ts";
import { savePng, saveSvg } from "./save.ts";
import type { Camera } from "./useCamera.ts";
import { zoomBy } from "./view.ts";

interface IconButtonProps {
  icon: IconName;
  name: string;
  onClick: () => void;
}

export function IconButton({ icon, name, onClick }: IconButtonProps) {
  return (
    <button type="button" class="tool" aria-label={name} title={name} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}

interface Props {
  camera: Camera;
  svg: RefObject<SVGSVGElement | null>;
  title: string;
  say: Say;
}

export function Tools({ camera, svg, title, say }: Props) {
  const { notify } = useActions();
  async function save(format: "SVG" | "PNG") {
    try {
      if (svg.current) await (format === "SVG" ? saveSvg : savePng)(svg.current, title);
    } catch {
      notify(say("The browser could not make the image.", "Le navigateur n’a pas pu créer l’image."));
    }
  }
  return (
    <div class="plot-tools screen-only">
      <IconButton icon="minus" name={say("Zoom out", "Dézoomer")} onClick={() => camera.move(zoomBy(0.5))} />
      <IconButton icon="plus" name={say("Zoom in", "Zoomer")} onClick={() => camera.move(zoomBy(2))} />
      <IconButton icon="frame" name={say("Reset the view", "Recadrer")} onClick={camera.reset} />
      {(["SVG", "PNG"] as const).map((format) => (
        <button
          key={format}
          type="button"
          class="tool format"
          aria-label={say(`Save the picture as ${format}`, `Enregistrer la figure en ${format}`)}
          onClick={() => save(format)}
        >
          {format}
        </button>
      ))}
    </div>
  );
}
