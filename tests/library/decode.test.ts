import { expect, test } from "vitest";
import { decodeFile, decodeVerbatim } from "../../web/library/decode.ts";

const TEXT = "# équation\n𝑥² − 2θ = 0\n";
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from([...text], (sign) => sign.codePointAt(0) ?? 0).buffer);

test.each<[string, (text: string) => Uint8Array]>([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-16LE", utf16],
  ["UTF-16BE", (text) => utf16(text).swap16()],
  ["UTF-32LE", utf32],
  ["UTF-32BE", (text) => utf32(text).swap32()],
])("%s is read with or without its mark", (_, encode) => {
  for (const text of [TEXT, "x"]) {
    expect(decodeFile(encode(text))).toEqual({ text, notes: [] });
    expect(decodeFile(encode(`\uFEFF${text}`))).toEqual({ text, notes: [] });
  }
});

test("Windows-1252 keeps its dashes, and is named in a note", () => {
  const { text, notes } = decodeFile(Buffer.from("x\xb2 \x96 2\xd7\xbd = 30\xb0 # \x80", "latin1"));
  expect(text).toBe("x² – 2×½ = 30° # €");
  expect(notes.map(({ code }) => code)).toEqual(["file-encoding"]);
});

test("one line in Windows-1252 does not spoil those in UTF-8", () => {
  const bytes = Buffer.concat([Buffer.from("# \xe9quation\n", "latin1"), Buffer.from("x² − 2\n")]);
  expect(decodeFile(bytes).text).toBe("# équation\nx² − 2\n");
});

test.each(["\r\n", "\r", "\r\r\n", "\x85", "\u2028"])("lines may end in %j", (end) => {
  const bytes = Buffer.from(`x = 1${end}${end}y = 2`);
  expect(decodeFile(bytes).text).toBe("x = 1\n\ny = 2");
  expect(decodeVerbatim(bytes).text).toBe(bytes.toString());
});

test("an empty file is empty text, and the end mark of DOS is dropped", () => {
  expect(decodeFile(new Uint8Array()).text).toBe("");
  expect(decodeFile(Buffer.from("x = 1\r\n\x1a")).text).toBe("x = 1\n");
});

test("output saved from a terminal loses its colours", () => {
  expect(decodeFile(Buffer.from("\x1b[1;32mx^2 - 2\x1b[0m\n")).text).toBe("x^2 - 2\n");
});

test.each(["PK\x03\x04\x14\0\0\0\b\0", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "%PDF-1.7\n", "{\\rtf1 x = 1}"])(
  "a document that is not plain text is refused: %j",
  (start) => {
    expect(() => decodeFile(Buffer.from(start, "latin1"))).toThrow("not plain text");
  },
);
