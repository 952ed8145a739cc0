import { download } from "../common/transfer.ts";

const painted = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "paint-order",
  "font-family",
  "font-size",
  "font-style",
  "font-weight",
  "text-anchor",
];

/** The picture as it is seen, with the page's styles written into it. */
function standalone(svg: SVGSVGElement, title: string): Blob {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("*");
  svg.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const property of painted) copies[index].setAttribute(property, style.getPropertyValue(property));
  });
  const name = document.createElementNS(svg.namespaceURI, "title");
  name.textContent = title;
  copy.prepend(name);
  copy.removeAttribute("aria-hidden");
  return new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" });
}

export function saveSvg(svg: SVGSVGElement, title: string): void {
  download("racine.svg", standalone(svg, title));
}

/** Rejects if the browser cannot make the image. */
export async function savePng(svg: SVGSVGElement, title: string): Promise<void> {
  const scale = 3;
  const image = new Image();
  image.src = URL.createObjectURL(standalone(svg, title));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = document.createElement("canvas");
  canvas.width = image.width * scale;
  canvas.height = image.height * scale;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("The canvas gave no image.");
  download("racine.png", png);
}
