import type { ComponentChildren } from "preact";

/** The room kept for the picture. On a wide screen its rail runs beside the whole answer, and the slot slides along it. */
export function PictureSlot({ children }: { children: ComponentChildren }) {
  return (
    <div class="picture-rail">
      <div class="picture-slot">{children}</div>
    </div>
  );
}
