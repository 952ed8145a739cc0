import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { link } from "./support/link.ts";
import { expectSound } from "./support/sound.ts";
import { eventually, useSite } from "./support/visit.ts";

const visit = useSite();

const edges = (part: Locator) =>
  part.first().evaluate((element): Omit<DOMRect, "toJSON"> => element.getBoundingClientRect().toJSON());

test("on a wide screen each kind of picture stays beside the answer, in room that was kept for it", async () => {
  const { page, solutions, working, shows, steps } = await visit("", {
    viewport: { width: 1440, height: 800 },
  });
  const go = (fragment: string) => page.goto(page.url().split("#")[0] + fragment);
  const canvas = page.locator(".picture-slot .plot-canvas");
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(/\/Picture-[^/]*\.js$/, (route) => held.then(() => route.continue()));
  await go(link("tan x = x"));
  await steps();
  const places = () => Promise.all([solutions, working.getByRole("tablist")].map(edges));
  await page.evaluate(() => document.fonts.ready);
  const before = await places();
  expect(await canvas.count()).toBe(0);
  release();
  await canvas.waitFor();
  expect(await places()).toEqual(before);

  const [reason, firstRow] = await Promise.all(
    [".reason", ".solution"].map((part) => edges(page.locator(part))),
  );
  expect(reason.bottom).toBeLessThan(firstRow.top);

  async function expectBeside(words: string) {
    await shows(words);
    await steps();
    for (const offset of [0, 400]) {
      await page.evaluate((top) => scrollTo(0, top), offset);
      const [picture, text] = await Promise.all([canvas, solutions].map(edges));
      expect(picture.left, words).toBeGreaterThan(text.right);
      expect(picture.top, words).toBeGreaterThanOrEqual(0);
      expect(picture.bottom, words).toBeLessThan(800);
    }
  }
  await expectBeside("21 real roots");
  for (const [fragment, words] of [
    [link("x^5 = x + 1", { complex: 1 }), "5 roots"],
    [link("x^2 + y^2 = 4; x y = 1"), "4 real solutions"],
    [link("x^2 > 2"), "∪"],
    [link("x^2 + k x + 1 = 0", { for: "x" }), "2 real solutions"],
  ]) {
    await go(fragment);
    await expectBeside(words);
  }
  await expectSound(page, "two columns");

  await go(link("x^9 - 1000x^4 + 77777x = 1234567", { method: "vincent" }));
  await shows("4.81788");
  const table = working.locator("table").first();
  const frame = working.locator(".tableau > .scroller").first();
  await eventually(async () => (await edges(frame)).right).toBeGreaterThan(before[0].right);
  await table.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - 100));
  expect((await edges(table)).left).toBeGreaterThanOrEqual(before[0].left);
  expect((await edges(canvas)).bottom).toBeLessThan(100);

  await go(link("x + y + z = 6; x - y = 1; y + 2z = 7"));
  await shows("1 real solution");
  const { left, width } = await edges(solutions);
  expect(left).toBe(before[0].left);
  expect(width).toBeGreaterThan(1200);
});

test("on a phone rows and tabs take one line, a fraction opens at a touch, and the steps precede their author", async () => {
  const { page, solutions, working, button, steps, clipboard } = await visit(
    link("(x^2 - 3)(x - 5)", { method: "compare" }),
    { viewport: { width: 360, height: 740 }, hasTouch: true },
  );
  await steps();
  const tabs = await Promise.all((await working.getByRole("tab").all()).map(edges));
  expect(tabs.length).toBeGreaterThan(4);
  expect(new Set(tabs.map(({ top }) => top)).size).toBe(1);
  expect(tabs[0].height).toBeGreaterThanOrEqual(44);
  expect((await edges(working.getByRole("tab", { selected: true }))).right).toBeLessThan(360);
  expect(await page.evaluate(() => scrollY)).toBe(0);

  const rows = solutions.locator(".solution");
  expect((await edges(rows.nth(2))).height).toBeLessThan(52);
  const target = await edges(button("Details 3"));
  expect(Math.min(target.width, target.height)).toBeGreaterThanOrEqual(44);
  await button("Details 2").tap();
  await button("Digits").tap();
  await eventually(clipboard).toBe("1.7320508075688772935");

  expect(await rows.first().innerText()).toContain("Continued fraction");
  await rows.nth(1).locator(".terms").tap();
  await rows.nth(1).getByRole("row", { name: "26/15" }).waitFor();
  expect(await solutions.locator(".chosen").count()).toBe(0);

  await working.getByRole("tab", { name: "Vincent" }).tap();
  await working.getByRole("heading", { name: "The author and the paper" }).waitFor();
  const [work, paper] = await Promise.all([".steps", "cite"].map((part) => edges(working.locator(part))));
  expect(paper.top).toBeGreaterThan(work.bottom);
  await expectSound(page, "an open fraction");
});
