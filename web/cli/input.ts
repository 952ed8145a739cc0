import { createReadStream } from "node:fs";
import { type DecodedFile, decodeVerbatim, lineEnd } from "../library/decode.ts";
import { RacineError, refusal } from "../library/error.ts";

/** Above the longest problem in any encoding, and an end to an endless stream. */
const largestFileMegabytes = 80;

async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > largestFileMegabytes * 2 ** 20) {
      throw refusal("file-too-large", "The file is larger than {limit} MB.", "Split it into smaller files.", {
        limit: String(largestFileMegabytes),
      });
    }
  }
  return Buffer.concat(chunks);
}

function unreadable(file: string, cause: string): RacineError {
  if (cause === "ENOENT") {
    return refusal("file-missing", "There is no file {file}.", "Check its name and its folder.", { file });
  }
  if (cause === "EISDIR")
    return refusal("file-is-folder", "{file} is a folder.", "Name a file in it.", { file });
  return refusal("file-unreadable", "{file} cannot be read ({cause}).", "Check its permissions.", {
    file,
    cause,
  });
}

/** The text of a file, or of standard input for "-". */
export async function readFile(file: string): Promise<DecodedFile> {
  const bytes = await readBytes(file).catch((error: NodeJS.ErrnoException) => {
    throw error instanceof RacineError ? error : unreadable(file, error.code ?? error.message);
  });
  return decodeVerbatim(bytes);
}

export interface Problem {
  text: string;
  /** Its line in the file, under --each. */
  line?: number;
}

/** Every line that is neither blank nor a comment. */
export function problemsByLine(text: string): Problem[] {
  const lines = text.split(lineEnd).map((line, k) => ({ text: line, line: k + 1 }));
  return lines.filter((problem) => !/^[\s\p{Cf}]*(#|$)/u.test(problem.text));
}
