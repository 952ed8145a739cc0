import { readFile } from "node:fs/promises";
import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import { link } from "./support/link.ts";
import { expectSound } from "./support/sound.ts";
import { eventually, useSite, type VisitOptions } from "./support/visit.ts";

const visit = useSite();

/** A picture, once its curves have come. */
async function plotIn(holder: Locator) {
  const canvas = holder.getByRole("application");
  const settled = () => holder.locator('.plot-canvas[aria-busy="false"]').waitFor();
  await settled();
  await canvas.scrollIntoViewIfNeeded();
  const box = (await canvas.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  /** Where each piece of a layer's path begins, on the screen. */
  async function starts(layer: string) {
    const data = (await holder.locator(`path${layer}`).first().getAttribute("d")) ?? "";
    return [...data.matchAll(/M(-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => ({
      x: box.x + +x,
      y: box.y + +y,
    }));
  }
  const status = () => holder.locator(".plot-status").textContent();
  return {
    holder,
    canvas,
    settled,
    starts,
    status,
    middle: { x: box.x + box.width / 2, y: box.y + box.height / 2 },
  };
}

async function open(fragment: string, options?: VisitOptions) {
  const parts = await visit(fragment, options);
  return { ...parts, ...(await plotIn(parts.page.locator(".picture-slot"))) };
}

async function saved(page: Page, button: Locator): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFile(await download.path());
}

test("the graph marks the roots, and choosing one highlights it", async () => {
  const { page, holder, starts, solutions } = await open(link("x^3 - 7x + 7"));
  const marks = await starts(".marks");
  expect(marks).toHaveLength(3);
  await page.mouse.click(marks[0].x + 4, marks[0].y);
  await eventually(() => holder.locator(".chosen").textContent()).toContain("−3.0489");
  expect(await solutions.locator('[aria-pressed="true"]').count()).toBe(1);
});

test("the sides of an equation meet at its solutions, and their difference is a choice", async () => {
  const { page, box, holder, canvas, starts, settled, solutions } = await open(link("x^2 = 2^x"), {
    viewport: { width: 360, height: 740 },
  });
  const dashes = (lines: string) =>
    holder.locator(lines).evaluateAll((paths) => paths.map((path) => getComputedStyle(path).strokeDasharray));
  expect(await dashes(".curve")).toEqual(["none", expect.stringContaining("px")]);
  expect(await dashes(".plot-key .sample")).toEqual(await dashes(".curve"));
  expect(await holder.locator(".plot-key math").allTextContents()).toEqual(["x2", "2x"]);
  const description = page.locator(`[id="${await canvas.getAttribute("aria-describedby")}"]`);
  expect(await description.textContent()).toContain("Solid line: x^2. Dashed line: 2^x.");
  const marks = await starts(".marks");
  expect((marks[2].y - marks[0].y) / (marks[1].y - marks[0].y)).toBeCloseTo((16 - 0.588) / (4 - 0.588), 1);
  await page.mouse.click(marks[2].x + 4, marks[2].y);
  await eventually(() => holder.locator(".chosen").textContent()).toBe("4");
  expect(await solutions.locator('[aria-pressed="true"]').count()).toBe(1);
  await expectSound(page, "both sides");
  expect(String(await saved(page, holder.getByRole("button", { name: /SVG$/ })))).toContain(">2^x</text>");

  const difference = holder.getByRole("checkbox", { name: "Difference" });
  await difference.check();
  await eventually(() => dashes(".curve")).toEqual(["none"]);
  await settled();
  const heights = (await starts(".marks")).map(({ y }) => y);
  expect(heights).toEqual([heights[0], heights[0], heights[0]]);
  await expectSound(page, "the difference");

  await difference.uncheck();
  await box.fill("x^2 < x + 2");
  await eventually(async () => (await holder.locator(".plot-key").textContent()) ?? "").toContain("x+2");
  expect(await starts(".band")).toHaveLength(1);
  await box.fill("x^2 - 2 = 0");
  await eventually(() => dashes(".curve")).toEqual(["none"]);
  expect(await difference.count()).toBe(0);
});

test("the keyboard, the mouse and the buttons pan and zoom", async () => {
  const { page, canvas, holder, starts, status, middle } = await open(link("x^2 = 1"));
  const opening = await status();
  await canvas.press("+");
  await eventually(status).toContain("0 points in view");
  await canvas.press("0");
  await eventually(status).toBe(opening);

  const [before] = await starts(".marks");
  await page.mouse.move(middle.x, middle.y);
  await page.mouse.down();
  await page.mouse.move(middle.x + 40, middle.y, { steps: 2 });
  await page.mouse.up();
  await eventually(async () => (await starts(".marks"))[0].x).toBeCloseTo(before.x + 40, 0);
  await canvas.press("ArrowRight");
  await eventually(async () => (await starts(".marks"))[0].x).toBeLessThan(before.x);

  await holder.getByRole("button", { name: "Reset the view" }).click();
  await canvas.focus();
  await canvas.hover();
  await page.mouse.wheel(0, 150);
  await eventually(async () => (await starts(".marks"))[0].x).toBeGreaterThan(before.x + 50);
});

test("two fingers zoom", async () => {
  const { page, status, middle } = await open(link("x^2 = 1"), {
    hasTouch: true,
    viewport: { width: 360, height: 740 },
  });
  const session = await page.context().newCDPSession(page);
  const fingers = (spread: number) => [-1, 1].map((side) => ({ x: middle.x + side * spread, y: middle.y }));
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(30) });
  for (const spread of [50, 80, 120]) {
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(spread) });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await eventually(status).toContain("0 points in view");
});

test("a cluster is counted, and opens past the resolution of doubles", async () => {
  const { page, holder, starts, status, settled } = await open(link("(x + 1)*((x - 1)^2 - 1e-60)"));
  expect(await holder.locator(".count").textContent()).toBe("×2");
  const cluster = (await starts(".marks"))[1];
  await page.mouse.click(cluster.x + 4, cluster.y);
  await eventually(status).toMatch(/10\^−30 around 1\. 2 points/);
  await settled();
  expect(await starts(".curve")).toHaveLength(1);
});

test("poles are left open, and what is undecided is shaded", async () => {
  const poles = await open(link("tan x = x; x in [-4, 4]"));
  expect(await poles.starts(".curve")).toHaveLength(3);
  const partial = await open(link("sin(1/x) = x; x in [-1, 1]", { effort: 0.01 }));
  expect((await partial.starts(".unsettled")).length).toBeGreaterThan(0);
});

test("complex roots are drawn in their plane, in French too", async () => {
  const { holder, starts, middle } = await open(link("x^7 = 1", { complex: 1 }), { locale: "fr-FR" });
  expect(await holder.getByRole("application", { name: "Le plan complexe" }).count()).toBe(1);
  const marks = await starts(".marks");
  const centre = marks.reduce((sum, { x }) => sum + x, 0) / 7;
  const radii = marks.map(({ x, y }) => Math.hypot(x - centre, y - middle.y + 1));
  expect(radii).toHaveLength(7);
  expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(2);
});

test("a system has its curves, and its search can be replayed by each method", async () => {
  const { holder, starts, working } = await open(link("x^2 + y^2 = 1; y = exp(x) - 1", { method: "sarrus" }));
  expect([await holder.locator(".curve").count(), (await starts(".marks")).length]).toEqual([2, 2]);
  const replay = await plotIn(working.locator(".search-replay"));
  const slider = working.getByRole("slider", { name: "Boxes examined" });
  const methods = await working.getByRole("radio").all();
  expect(methods.length).toBeGreaterThanOrEqual(3);
  const excluded = () => replay.starts('[data-fate="excluded"]');
  expect((await excluded()).length).toBeGreaterThan(0);
  await slider.press("Home");
  await eventually(excluded).toEqual([]);
  const counts = new Set<string | null>();
  for (const method of methods) {
    await method.check();
    counts.add(await slider.getAttribute("max"));
  }
  await slider.press("Home");
  expect(counts.size).toBeGreaterThan(1);
  await working.getByRole("button", { name: "Replay the search" }).click();
  await eventually(async () => Number(await slider.inputValue())).toBeGreaterThan(1);
});

test("the picture is saved as SVG and PNG, in the colours shown", async () => {
  const { page, holder } = await open(link("x^2 - 2"), { colorScheme: "dark" });
  const svg = String(await saved(page, holder.getByRole("button", { name: /SVG$/ })));
  const stroke = await holder.locator(".curve").evaluate((curve) => getComputedStyle(curve).stroke);
  expect(svg).toMatch(/^<svg[^>]* xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).toContain(`stroke="${stroke}"`);
  const png = await saved(page, holder.getByRole("button", { name: /PNG$/ }));
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.readUInt32BE(16)).toBe(
    3 * Number(await holder.locator(".plot-canvas svg").getAttribute("width")),
  );
});

test("a thousand roots add no elements to the picture", async () => {
  const { holder, status } = await open(link("x^1000 = 1", { complex: 1 }));
  expect(await status()).toContain("1000 points in view");
  expect(await holder.locator(".plot-canvas svg *").count()).toBeLessThan(60);
});
