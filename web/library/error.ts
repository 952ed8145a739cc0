import { fill } from "./messages/pattern.ts";
import type { ErrorFields } from "./result.ts";

/** Bad input, or input past a stated limit. The instance that threw it stays usable. */
export class RacineError extends Error implements ErrorFields {
  override readonly name = "RacineError";
  readonly code: string;
  readonly args: Record<string, string>;
  readonly hint: string;
  readonly start: number;
  readonly end: number;

  constructor(fields: ErrorFields, options?: { cause?: unknown }) {
    super(fields.message, options);
    this.code = fields.code;
    this.args = fields.args;
    this.hint = fields.hint;
    this.start = fields.start;
    this.end = fields.end;
  }

  /** The fields as plain data, which can also cross from a worker. */
  toJSON(): ErrorFields {
    const { code, args, message, hint, start, end } = this;
    return { code, args, message, hint, start, end };
  }
}

/** An error that has no place in the text. Write the code as a literal: a test finds it in the source. */
export function refusal(
  code: string,
  pattern: string,
  hintPattern: string,
  args: Record<string, string> = {},
): RacineError {
  const [message, hint] = [pattern, hintPattern].map((text) => fill(text, args));
  return new RacineError({ code, args, message, hint, start: 0, end: 0 });
}
