/** Types a text over the box's selection. */
export function insert(box: HTMLTextAreaElement, text: string): void {
  box.focus();
  // Only the editing command keeps the browser's Undo.
  if (document.execCommand("insertText", false, text)) return;
  box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}
