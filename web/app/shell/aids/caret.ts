/** Null while the box has no focus, or some of its text is selected. */
export function caretOf(box: HTMLTextAreaElement): number | null {
  return document.activeElement === box && box.selectionStart === box.selectionEnd ? box.selectionEnd : null;
}

/** Reports the caret now and whenever it may have moved, until the returned function is called. */
export function watchCaret(box: HTMLTextAreaElement, report: (caret: number | null) => void): () => void {
  const look = () => report(caretOf(box));
  const events = ["selectionchange", "focusin", "focusout"];
  for (const name of events) document.addEventListener(name, look);
  look();
  return () => {
    for (const name of events) document.removeEventListener(name, look);
  };
}
