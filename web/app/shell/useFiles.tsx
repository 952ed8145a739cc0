import { useEffect, useRef, useState } from "preact/hooks";
import { useLanguage, useSay } from "../state/language.ts";
import { Notice } from "./Notices.tsx";
import type { OpenedFile } from "./openFile.ts";

/** Whether a file is being dragged over the page. */
function useFileDrop(onFile: (file: File) => void): boolean {
  const [dragging, setDragging] = useState(false);
  const latest = useRef(onFile);
  latest.current = onFile;
  useEffect(() => {
    const follow = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setDragging(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type === "drop" && event.dataTransfer.files[0]) latest.current(event.dataTransfer.files[0]);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, follow);
  }, []);
  return dragging;
}

/** Takes the problem from a file that is dropped or chosen. Remarks on the file last until the text changes. */
export function useFiles(text: string, onText: (text: string) => void) {
  const say = useSay();
  const language = useLanguage();
  const [opened, setOpened] = useState<(OpenedFile & { name: string; about: string }) | null>(null);

  async function read(file: File) {
    const content = await (await import("./openFile.ts")).openFile(file);
    setOpened({ ...content, name: file.name, about: content.text ?? text });
    if (content.text !== null) onText(content.text);
  }

  const dragging = useFileDrop(read);
  const remarks = opened?.about === text ? opened.remarks(language) : "";
  const view = (
    <>
      {remarks && (
        <Notice onDismiss={() => setOpened(null)}>
          <i>{opened?.name}</i> — {remarks}
        </Notice>
      )}
      {dragging && (
        <p class="drop-zone">{say("Drop a text file to solve it", "Déposez un fichier texte à résoudre")}</p>
      )}
    </>
  );
  return { read, view };
}
