import { createHash } from "node:crypto";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { link } from "./support/link.ts";
import { type Site, serveSite } from "./support/server.ts";
import { eventually, parts, useSite } from "./support/visit.ts";

const visit = useSite();

async function install(base: string) {
  const site = await serveSite(base);
  onTestFinished(site.stop);
  const first = await visit("", { site, serviceWorkers: "allow" });
  await eventually(() => first.page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe(
    "activated",
  );
  return { site, ...first };
}

/** Changes the page and its revision in the service worker's list, as a new build does. */
function publishNewVersion({ files }: Site): void {
  const hash = (content: string) => createHash("md5").update(content).digest("hex");
  const old = String(files.get("index.html"));
  const next = old.replace("<body", '<body data-version="next"');
  files.set("index.html", Buffer.from(next));
  files.set("sw.js", Buffer.from(String(files.get("sw.js")).replace(hash(old), hash(next))));
}

const versionOf = (page: Page) => page.getAttribute("body", "data-version");

test("after one visit, everything works with the server stopped", async () => {
  const { site, page: firstPage } = await install("/a/sub-path/");
  await site.stop();
  const session = await firstPage.context().newCDPSession(firstPage);
  await session.send("Network.clearBrowserCache");

  const { page, working, button, shows, steps } = parts(await firstPage.context().newPage());
  await page.goto(`${site.url}?from=chat${link("x^3 - 6x + 2")}`);
  await shows("3 real roots");
  for (const name of ["Vincent", "Desboves", "Hanegraeff", "Euler", "Sarrus", "Side by side"]) {
    await working.getByRole("tab", { name }).click();
    await working.getByRole("tabpanel", { name }).waitFor();
    await steps();
  }
  await page.locator(".picture-slot > *").first().waitFor();
  await button("Help").click();
  await page.getByRole("heading", { name: "Syntax" }).waitFor();
  const loadFonts = () => Promise.all([...document.fonts].map(async (font) => (await font.load()).status));
  expect(await page.evaluate(loadFonts)).toEqual(["loaded", "loaded", "loaded", "loaded"]);
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("the manifest makes it installable", async () => {
  const { page, site } = await install("/");
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  const manifest = JSON.parse(data ?? "");
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: "Racine", display: "standalone", start_url: "./", scope: "./" });
  const pictures = manifest.icons.filter(({ type }: { type: string }) => type === "image/png");
  const sides = pictures.map(({ src }: { src: string }) => site.files.get(src)?.readUInt32BE(16));
  expect(sides).toEqual([192, 512, 512]);
});

test("the site carries the licences of the code in its module", async () => {
  const { files, stop } = await serveSite();
  await stop();
  expect(String(files.get("licences.txt"))).toMatch(/Emscripten Authors.*Rich Felker.*preact/s);
});

test("a new version is offered, never mixed with the old, and keeps what is typed", async () => {
  const { site, page, box, button, shows } = await install("/racine/");
  publishNewVersion(site);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await button("Update").waitFor();

  const other = parts(await page.context().newPage());
  await other.page.goto(site.url + link("x = 77"));
  await other.shows("77");
  expect([await versionOf(page), await versionOf(other.page)]).toEqual([null, null]);

  await page.bringToFront();
  // A reload with Shift leaves this tab without a controller. The server then sends it the old page.
  const next = site.files.get("index.html") as Buffer;
  site.files.set("index.html", Buffer.from(String(next).replace(' data-version="next"', "")));
  const session = await page.context().newCDPSession(page);
  await Promise.all([page.waitForEvent("load"), session.send("Page.reload", { ignoreCache: true })]);
  expect(await page.evaluate(() => navigator.serviceWorker.controller)).toBeNull();
  await box.fill("x^2 = 1234321");
  await button("Update").click();
  for (const tab of [page, other.page]) await tab.locator("body[data-version=next]").waitFor();
  await shows("1111");
  expect([await box.inputValue(), await other.box.inputValue()]).toEqual(["x^2 = 1234321", "x = 77"]);
});
