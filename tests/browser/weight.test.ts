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

async function firstAnswer(text: string) {
  const site = await serveSite();
  onTestFinished(site.stop);
  for (const path of site.files.keys()) if (path.endsWith(".br")) site.files.delete(path);
  const { page, steps } = await visit(link(text), { site, prepare: watch });
  await steps();
  const { requested, shift } = await page.evaluate<{ requested: string[]; shift: number }>("seen");
  // These count whenever they arrive: the browser's own requests and a worker's are not in the page's list.
  // The Greek letters are a font apart, which only the working asks for here.
  const always = /^index\.html$|worker|(regular|bold|italic)-.*\.woff2$|\.svg$/;
  const counted = site.sent.filter(({ path }) => always.test(path) || requested.includes(site.url + path));
  const modules = counted.flatMap(({ path }) => /(\w+)-[\w-]{8}\.wasm$/.exec(path)?.[1] ?? []);
  return { shift, modules: modules.sort(), bytes: counted.reduce((sum, { bytes }) => sum + bytes, 0) };
}

test("at most 450 KB, in gzip, come before a polynomial's answer, and nothing shifts as the rest arrives", async () => {
  const { shift, modules, bytes } = await firstAnswer("x^3 - 7x + 7");
  expect(modules).toEqual(["core"]);
  expect(shift).toBeLessThan(0.02);
  expect(bytes).toBeLessThanOrEqual(450_000);
});

test.each([
  ["cos x = x", ["common", "core", "equations"]],
  ["x + y = 3; x y = 2", ["common", "core", "equations", "systems"]],
])("%s waits only for the parts of the engine that it needs", async (text, needed) => {
  expect((await firstAnswer(text)).modules).toEqual(needed);
});
