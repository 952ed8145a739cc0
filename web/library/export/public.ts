// What "racine/export" offers.
export type { Language } from "../language.ts";
export { translate, translateError } from "../messages/translate.ts";
export { verdict } from "../messages/wording.ts";
export { exportResult, exportValue, type Format, formats } from "./exporters.ts";
