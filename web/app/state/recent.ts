import { readLink, writeLink } from "./link.ts";
import type { Problem } from "./problem.ts";
import { readStored, store } from "./storage.ts";

const key = "history";
const version = 1;
const maxEntries = 50;
const longestEntry = 20_000;

/** The links kept on the device, newest first; null when a later version of the page wrote them. */
function storedLinks(): string[] | null {
  try {
    const stored = JSON.parse(readStored(key) ?? "{}");
    if (stored.version > version) return null;
    return stored.links.filter((link: unknown) => typeof link === "string");
  } catch {
    return [];
  }
}

/** The problems solved on this device. Where storage fails, it lasts as long as the page. */
export class RecentProblems {
  /** Holds the list while storage does not. */
  private unsaved: string[] | null = null;

  get saved(): boolean {
    return this.unsaved === null;
  }

  list(): Problem[] {
    return this.links()
      .map((link) => readLink(link).problem)
      .filter((problem) => problem.text !== "");
  }

  add(problem: Problem): void {
    const link = writeLink(problem);
    if (!link || link.length > longestEntry) return;
    const others = this.links().filter(
      (other) => readLink(other).problem.text.trim() !== problem.text.trim(),
    );
    const links = [link, ...others].slice(0, maxEntries);
    const saved = storedLinks() !== null && store(key, JSON.stringify({ version, links }));
    this.unsaved = saved ? null : links;
  }

  clear(): void {
    store(key, null);
    this.unsaved = null;
  }

  private links(): string[] {
    return this.unsaved ?? storedLinks() ?? [];
  }
}

export const recent = new RecentProblems();
