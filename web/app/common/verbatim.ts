/**
 * Attributes for a field whose text a keyboard must leave as it is typed. Preact would give `autocorrect` to the
 * boolean property of that name, where "off" is true; with the capital it sets the attribute, in every browser.
 */
export const verbatim = {
  autocapitalize: "off",
  autocomplete: "off",
  autoCorrect: "off",
  spellcheck: false,
} as const;
