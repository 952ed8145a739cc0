import { expect, onTestFinished, test } from "vitest";
import { link } from "./support/link.ts";
import { serveSite } from "./support/server.ts";
import { useSite } from "./support/visit.ts";

const visit = useSite();

/** Notes the files that the page had asked for when its first answer was drawn, and every shift of layout. */
function watch() {
  const seen = { requested: null as string[] | null, shift: 0 };
  Object.assign(window, { seen });
  new MutationObserver(() => {
    if (!document.querySelector(".verdict")) return;
    seen.requested ??= performance.getEntriesByType("resource").map(({ name }) => name);
  }).observe(document, { childList: true, subtree: true });
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries())
      seen.shift += (entry as PerformanceEntry & { value: number }).value;
  }).observe({ type: "layout-shift", buffered: true });
}

test("at most 600 KB, in Brotli, come before the first answer, and nothing shifts as the rest arrives", async () => {
  const site = await serveSite();
  onTestFinished(site.stop);
  const { page, steps } = await visit(link("x^3 - 7x + 7"), { site, prepare: watch });
  await steps();
  const { requested, shift } = await page.evaluate<{ requested: string[]; shift: number }>("seen");
  // These count whenever they arrive: the browser's own requests and a worker's are not in the page's list.
  const always = /^index\.html$|worker|\.(wasm|woff2|svg)$/;
  const counted = site.sent.filter(({ path }) => always.test(path) || requested.includes(site.url + path));
  expect(counted.map(({ path }) => path)).toContainEqual(expect.stringMatching(/\.wasm$/));
  expect(shift).toBeLessThan(0.02);
  expect(counted.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThanOrEqual(600_000);
});
