import { expect, test } from "vitest";
import { link } from "./support/link.ts";
import { eventually, useSite } from "./support/visit.ts";

const visit = useSite();

test("a paper's example opens its method, and Desboves's tableau is drawn obliquely", async () => {
  const { page, working, shows } = await visit();
  expect(await page.locator(".paper", { hasText: "Desboves" }).textContent()).toContain("Lycée Bonaparte");
  expect(await page.locator(".paper", { hasText: "Desboves" }).textContent()).toContain("pp. 60–71");
  await page.getByRole("link", { name: "+ 181" }).click();
  await shows("3.2131277544330122871");
  expect(await working.getByRole("tab", { selected: true }).textContent()).toBe("Desboves");
  const line = working.locator("table.oblique tr", { hasText: /91−90226/ }).first();
  await line.waitFor();
  const tops = await line
    .locator("td:nth-last-child(-n + 4)")
    .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().top));
  expect(tops).toHaveLength(4);
  for (const [index, top] of tops.slice(1).entries()) expect(top).toBeLessThan(tops[index] - 5);
});

test("the tabs go by arrow keys, each is held in the address, and the last plots the methods side by side", async () => {
  const { page, working, steps } = await visit(link("x^3 - 7x + 7"));
  await working.getByRole("tab", { name: "Vincent" }).press("ArrowRight");
  await eventually(() => page.url()).toContain("method=desboves");
  await page.keyboard.press("End");
  await eventually(() => page.url()).toContain("method=compare");
  await steps();
  await eventually(() => working.locator(".legend").first().textContent()).toContain("Vincent");
  expect(await working.locator(".chart svg[role=img] polyline").count()).toBeGreaterThan(2);
});

test("choosing a solution highlights its steps", async () => {
  const { working, button, steps } = await visit(link("x^3 - 7x + 7"));
  const highlighted = () => working.locator(".tied").allTextContents();
  await steps();
  expect(await highlighted()).toEqual([]);
  await button("Highlight 1").click();
  await eventually(highlighted).not.toEqual([]);
  const first = await highlighted();
  await button("Highlight 3").click();
  await eventually(highlighted).not.toEqual(first);
  await button("Highlight 3").click();
  await eventually(highlighted).toEqual([]);
});

test("a method that a link names says why it does not apply, and gives way to new text", async () => {
  const { page, box, working, steps } = await visit(link("cos x = x", { method: "vincent" }));
  await steps();
  expect(await working.locator(".steps").textContent()).toContain("polynomial");
  await box.fill("cos x = 2x");
  await working.getByRole("tab", { name: "Sarrus", selected: true }).waitFor();
  await eventually(() => page.url()).not.toContain("method");
});
