// Problems that take much work, or much room.
import { expect, test } from "vitest";
import { twoSolutions, withOpenRegions } from "../support/large.ts";
import { link } from "./support/link.ts";
import { endless } from "./support/problems.ts";
import { expectSound } from "./support/sound.ts";
import { eventually, useSite } from "./support/visit.ts";

const visit = useSite();
const viewport = { width: 360, height: 740 };

test("one click searches longer, goes into the link, and is offered no more once all is settled", async () => {
  const { page, button, shows } = await visit(link("sin(30x) = x/9", { effort: 0.007 }), { viewport });
  await button("Search ten times as long").waitFor();
  await expectSound(page, "out of budget");
  await button("Search ten times as long").click();
  await shows("171 real roots, and it is proved that there are no others");
  expect(page.url()).toMatch(/&effort=0\.07$/);
  expect(await button(/^Search/).count()).toBe(0);
});

test("the longer search is offered in French, and can be stopped", async () => {
  const { page, button, shows } = await visit(link(endless, { effort: 0.3 }), { locale: "fr-FR" });
  await button("Chercher dix fois plus longtemps").click();
  await button("Arrêter").click();
  await shows("Arrêté");
  expect(page.url()).toMatch(/&effort=3$/);
  expect(await button(/^Chercher/).count()).toBe(0);
});

test("a solution in 200 unknowns comes folded, opens on a click, and is copied and printed whole", async () => {
  const { page, solutions, button, shows, clipboard } = await visit(link(twoSolutions), { viewport });
  await shows("2 real solutions");
  const first = solutions.locator(".solution").first();
  const values = () => first.locator(".value").count();
  expect(await values()).toBe(10);
  expect((await page.locator("#announcer").textContent())?.length).toBeLessThan(400);
  await button("Details 1").click();
  await button("Digits").click();
  await eventually(async () => (await clipboard()).split("; ").length).toBe(200);
  await eventually(() => first.locator(".details-name").count()).toBe(10);
  await expectSound(page, "folded");
  await button("Details 1").click();
  await first.getByRole("button", { name: "Show all 200 unknowns" }).click();
  await eventually(values).toBe(200);
  await first.getByRole("button", { name: "Show only the first 10 unknowns" }).click();
  await eventually(values).toBe(10);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await eventually(() => solutions.locator(".value").count()).toBe(400);
});

test("a long fraction, as a large linear system has, waits under Details", async () => {
  const { solutions, button, shows } = await visit(link("7^150 x = 3^266"));
  await shows("1 real root");
  expect(await solutions.locator(".value .plain-formula").count()).toBe(0);
  await button("Details 1").click();
  await shows(`${3n ** 266n}/${7n ** 150n}`);
});

test("an undecided region in 200 unknowns comes folded too", async () => {
  const { solutions, steps } = await visit(link(withOpenRegions, { effort: 0.1 }), { viewport });
  await steps();
  const region = solutions.locator(".regions li").first();
  const sides = async () => (await region.textContent())?.match(/∈/g)?.length;
  expect(await sides()).toBe(10);
  await region.getByRole("button", { name: "Show all 200 unknowns" }).click();
  await eventually(sides).toBe(200);
});
