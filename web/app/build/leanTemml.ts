import type { Plugin } from "vite";

/** Temml's files for commands that no formula of the page uses. */
const unused = `
  accentunder arrow bordermatrix cancelto cd color def envTag hbox horizBracket html includegraphics label
  multiscript phantom pmb raise ref reflect rule sfrac smash tag vcenter verb`
  .trim()
  .split(/\s+/);

/** The signs beyond U+21D2 that a formula may need, whether or not the page's fonts have them. */
const wantedSigns = "∂∅∇∈∉∑∏−∓∗∘√∞∣∥∧∨∩∪∖∼≈≠≡≤≥⋅⋮⋯⋱⌈⌉⌊⌋⟨⟩";

const isRareSign = (hex: string) => {
  const code = Number.parseInt(hex, 16);
  return code > 0x21d2 && !wantedSigns.includes(String.fromCharCode(code));
};

/** Builds Temml from its sources, less what the page never calls: it is a large part of the first download. */
export const leanTemml: Plugin = {
  name: "lean-temml",
  enforce: "pre",
  config: () => ({ resolve: { alias: [{ find: /^temml$/, replacement: "temml/temml.js" }] } }),
  transform(code, id) {
    const file = /\/temml\/(?:src\/(?:\w+\/)?)?(\w+)\.js$/.exec(id)?.[1] ?? "";
    if (file === "temml")
      return code.replace(/^export default \{.*/ms, "export default { render, renderToString }");
    if (file === "symbols")
      return code.replace(/^defineSymbol\(math, \w+, "\\u(\w{4})",.*\);?$/gm, (line, hex) =>
        isRareSign(hex) ? "" : line,
      );
    if (file === "array") return code.replace(/\bparseCD\(|\bbordermatrixParseTree\(/g, "void (");
    return unused.includes(file) ? code.replace(/^(?=defineFunction)/gm, "/* @__PURE__ */ ") : null;
  },
};
