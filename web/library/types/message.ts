/** `text` is English; other languages are made from `code` and `args`. */
export interface Message {
  code: string;
  args: Record<string, string>;
  text: string;
}

export interface Formula {
  text: string;
  latex: string;
}

/** Offsets are in UTF-16 units of the text as typed. */
export interface ErrorFields {
  code: string;
  args: Record<string, string>;
  message: string;
  hint: string;
  start: number;
  end: number;
}
