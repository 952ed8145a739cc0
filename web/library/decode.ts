// Turns the bytes of a file into text, for the command and the page alike.
import { refusal } from "./error.ts";
import type { Message } from "./result.ts";

export interface DecodedFile {
  text: string;
  /** Says so when the encoding had to be guessed. */
  notes: Message[];
}

type Unicode = "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

/** In this order, since the mark of UTF-32LE begins with that of UTF-16LE. */
const byteOrderMarks: [Unicode, number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
];

/** Without a mark, wide encodings show by where the zero bytes of ASCII characters fall. */
function detect(bytes: Uint8Array): Unicode {
  const marked = byteOrderMarks.find(([, mark]) => mark.every((byte, k) => bytes[k] === byte));
  if (marked) return marked[0];
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0, 0, 0];
  for (const [k, byte] of sample.entries()) if (byte === 0) zeros[k % 4]++;
  const units = sample.length / 4;
  if (units > 0 && zeros[3] === units && zeros[2] > units / 2) return "utf-32le";
  if (units > 0 && zeros[0] === units && zeros[1] > units / 2) return "utf-32be";
  const [even, odd] = [zeros[0] + zeros[2], zeros[1] + zeros[3]];
  if (bytes.length % 2 !== 0 || Math.max(even, odd) <= units / 2) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let k = 0; k < bytes.length; k += 4) {
    const point = k + 4 <= bytes.length ? view.getUint32(k, littleEndian) : Number.POSITIVE_INFINITY;
    text += point <= 0x10ffff ? String.fromCodePoint(point) : "\uFFFD";
  }
  return text;
}

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

function tryUtf8(bytes: Uint8Array): string | null {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return null;
  }
}

/** As a stream, because some versions of Node otherwise take it for Latin-1, which has no dashes. */
const decodeWindows = (bytes: Uint8Array) => new TextDecoder("windows-1252").decode(bytes, { stream: true });

/** A file edited in two programs may mix both encodings, so each line is judged alone. */
function decodeMixed(bytes: Uint8Array): string {
  const lines = decodeWindows(bytes).split(/(?<=[\r\n])/);
  // A lead byte and a continuation byte of UTF-8, as Windows-1252 shows them.
  const mayBeUtf8 = /[\xc2-\xf4][^\0-\x7f\xc0-\xff]/;
  let end = 0;
  return lines
    .map((line) => {
      end += line.length;
      return (mayBeUtf8.test(line) && tryUtf8(bytes.subarray(end - line.length, end))) || line;
    })
    .join("");
}

const note = (code: string, text: string): Message => ({ code, args: {}, text });

function decode(bytes: Uint8Array): DecodedFile {
  const encoding = detect(bytes);
  if (encoding.startsWith("utf-32")) return { text: decodeUtf32(bytes, encoding === "utf-32le"), notes: [] };
  const text = encoding === "utf-8" ? tryUtf8(bytes) : new TextDecoder(encoding).decode(bytes);
  if (text !== null) return { text, notes: [] };
  const guess = note("file-encoding", "The file is not UTF-8: it was read as Windows-1252.");
  return { text: decodeMixed(bytes), notes: [guess] };
}

/** A byte-order mark, the colour codes of a terminal's output, and the Ctrl-Z that ends a DOS file. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is to be removed
const debris = /^(\uFEFF|ï»¿)|\x1b\[[\d;]{0,40}[mK]|\x1a\r?\n?$/g;

/** The text with its own line ends, so that offsets into it are offsets into the file's characters. */
export function decodeVerbatim(bytes: Uint8Array): DecodedFile {
  const decoded = decode(bytes);
  const text = decoded.text.replace(debris, "");
  if (text.includes("\0") || /^(%PDF-|\{\\rtf)/.test(text)) {
    throw refusal(
      "file-not-text",
      "The file is not plain text.",
      "Save it as text (.txt), or copy the equation out of it.",
    );
  }
  return { ...decoded, text };
}

export const lineEnd = /\r\r?\n|[\n\r\v\f\x85\u2028\u2029]/g;

/** UTF-8, UTF-16, UTF-32 or Windows-1252 to text whose lines end in "\n". Throws on a binary file. */
export function decodeFile(bytes: Uint8Array): DecodedFile {
  const decoded = decodeVerbatim(bytes);
  return { ...decoded, text: decoded.text.replace(lineEnd, "\n") };
}
