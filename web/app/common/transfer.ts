import { useState } from "preact/hooks";
import { useActions } from "../state/actions.ts";
import { useSay } from "../state/language.ts";

/** The way that still works on a page served without HTTPS. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Copies and tells the reader. `copied` stays true for a moment afterwards. */
export function useCopy(): { copy: (text: string, success?: string) => Promise<void>; copied: boolean } {
  const say = useSay();
  const { notify } = useActions();
  const [copied, setCopied] = useState(false);
  async function copy(text: string, success = say("Copied", "Copié")) {
    const done = await copyText(text);
    notify(done ? success : say("The browser refused to copy.", "Le navigateur a refusé de copier."));
    setCopied(done);
    setTimeout(setCopied, 1500, false);
  }
  return { copy, copied };
}

export function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
}
