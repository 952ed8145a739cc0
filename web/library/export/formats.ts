export const formats = ["text", "json", "csv", "latex", "markdown"] as const;
export type Format = (typeof formats)[number];

export interface FileType {
  extension: string;
  mediaType: string;
  /** What to put before the text in a saved file: Excel takes CSV for UTF-8 only after this mark. */
  prefix: string;
}

export const fileTypes: Record<Format, FileType> = {
  text: { extension: "txt", mediaType: "text/plain", prefix: "" },
  json: { extension: "json", mediaType: "application/json", prefix: "" },
  csv: { extension: "csv", mediaType: "text/csv", prefix: "\uFEFF" },
  latex: { extension: "tex", mediaType: "application/x-tex", prefix: "" },
  markdown: { extension: "md", mediaType: "text/markdown", prefix: "" },
};
