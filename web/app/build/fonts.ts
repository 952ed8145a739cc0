import { mkdir, readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import subsetFont from "subset-font";
import type { Plugin } from "vite";

function range(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));
}

const prose = `${range(0x20, 0x7e)}\u00a0àâçèéêëîïóôùûœÀÈÉÔ«»’“”–—…·×−`;
/** MathML sets a letter in italics by taking it from these blocks. */
const mathItalics = `${range(0x1d434, 0x1d467)}ℎπ𝜋`;
/** These are fetched only by a page that shows one, so theme.css lists their ranges. */
const greek = `${range(0x391, 0x3a9)}${range(0x3b1, 0x3c9)}ϑϕϵ${range(0x1d6fc, 0x1d71b)}`;
const signs = "\u2009\u202f§†°±÷′″‴‖‾¯⁰¹²³⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉ℂℝℤ←→↦⇒∂∅∇∈∑∓∗∘√∞∣∪≈≠≤≥⋅⋮⋯⋱⌊⌋";

interface Face {
  source: string;
  text: string;
  features: string[];
}

const faces: Record<string, Face> = {
  regular: {
    source: "stix-two-math/files/stix-two-math-latin-400-normal.woff2",
    text: prose + mathItalics + signs,
    features: ["kern"],
  },
  greek: {
    source: "stix-two-math/files/stix-two-math-latin-400-normal.woff2",
    text: greek,
    features: ["kern"],
  },
  italic: {
    source: "stix-two-text/files/stix-two-text-latin-400-italic.woff2",
    text: prose,
    features: ["liga"],
  },
  bold: {
    source: "stix-two-text/files/stix-two-text-latin-600-normal.woff2",
    text: prose,
    features: ["liga"],
  },
};

async function cut(face: Face): Promise<Buffer> {
  const whole = await readFile(createRequire(import.meta.url).resolve(`@fontsource/${face.source}`));
  const options = { targetFormat: "woff2" as const, keepFeatures: face.features, noHinting: true };
  return subsetFont(whole, face.text, options);
}

/** Cuts STIX Two down to the characters that the page sets, for style sheets to name as `@fonts/NAME.woff2`. */
export function fontSubsets(folder: string): Plugin {
  return {
    name: "font-subsets",
    config: () => ({ resolve: { alias: { "@fonts": folder } } }),
    async buildStart() {
      await mkdir(folder, { recursive: true });
      for (const [name, face] of Object.entries(faces))
        await writeFile(`${folder}/${name}.woff2`, await cut(face));
    },
  };
}
