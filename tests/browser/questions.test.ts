import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import { link } from "./support/link.ts";
import { eventually, useSite } from "./support/visit.ts";

const visit = useSite();

/** Presses the slider's thumb, and gives the function that moves it to a value. */
async function grip(page: Page, slider: Locator) {
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await slider.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  const [least, most] = [Number(await slider.getAttribute("min")), Number(await slider.getAttribute("max"))];
  const moveTo = (value: number) =>
    page.mouse.move(x + 10 + ((width - 20) * (value - least)) / (most - least), y + height / 2, { steps: 4 });
  await moveTo(Number(await slider.inputValue()));
  await page.mouse.down();
  return moveTo;
}

test("one click takes the other reading of a name, and the link keeps it", async () => {
  const { page, shows, button } = await visit(link("Re = 2000; f = 64/Re"));
  await shows("0.032");
  await button("Read as a product").click();
  await shows("735.75");
  await eventually(() => page.url()).toContain("names=letters");
});

test("a pasted script is solved", async () => {
  const { box, shows } = await visit();
  await box.fill("from scipy.optimize import fsolve\nfsolve(lambda x: x**3 - 2*x - 5, 2)");
  await shows("2.09455148");
});

test("an inequality gets its set, its picture and its table of signs", async () => {
  const { page, shows, working, steps } = await visit(link("(2x + 7)/(x + 2) >= 0"));
  await shows("∪");
  expect(await page.locator(".verdict").textContent()).not.toMatch(/root|multiplicit/);
  await steps();
  expect(await working.getByRole("row").count()).toBe(5);
  await page.locator('.picture-slot .plot-canvas[aria-busy="false"]').waitFor();
});

test("dragging a given across a threshold snaps to it, and rewrites the text and the link", async () => {
  const { page, box, shows } = await visit(link("k = 4; e^x = k x"));
  await shows("2 real solutions");
  await eventually(() => page.locator(".slider .threshold").count()).toBe(2);
  const moveTo = await grip(page, page.getByRole("slider", { name: "k" }));
  await moveTo(2.72);
  await eventually(() => box.inputValue()).toBe("k = e; e^x = k x");
  await shows("1 real solution");
  await eventually(() => page.locator(".plot-key").first().textContent()).toMatch(/^exe.?x$/);
  await moveTo(1);
  await page.mouse.up();
  await shows("no real solution");
  await eventually(() => page.url()).toContain("q=k%20%3D%201");
});

test("one click solves for x, and the parameter's slider stops at a threshold by keyboard", async () => {
  const { page, shows, button } = await visit(link("x^2 + k x + 1 = 0"));
  await button("Solve for x").click();
  await shows("Special cases");
  const slider = page.getByRole("slider", { name: "k" });
  await slider.press("PageUp");
  await eventually(() => slider.getAttribute("aria-valuetext")).toBe("-2");
  await shows("1 real solution");
  await eventually(() => page.url()).toContain("for=x");
});
