import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { exportResult, fileTypes } from "../../web/library/export/exporters.ts";
import { load } from "../../web/library/index.ts";
import { link } from "./support/link.ts";
import { eventually, useSite } from "./support/visit.ts";

const visit = useSite();

test("the whole answer with its working comes in each format, as the library writes it", async () => {
  const { page, button, shows, clipboard } = await visit(link("x^3 - 7x + 7", { method: "desboves" }));
  const result = (await load()).solve("x^3 - 7x + 7", { method: "desboves" });
  await shows("3 real roots");
  await button("Export").click();
  const names = { text: "Text", json: "JSON", csv: "CSV", latex: "LaTeX", markdown: "Markdown" } as const;
  for (const [format, name] of Object.entries(names) as [keyof typeof names, string][]) {
    const [download] = await Promise.all([page.waitForEvent("download"), button(`Download ${name}`).click()]);
    expect(download.suggestedFilename()).toBe(`racine.${fileTypes[format].extension}`);
    expect(await readFile(await download.path(), "utf8")).toBe(
      fileTypes[format].prefix + exportResult(result, format),
    );
  }
  await page.getByRole("checkbox", { name: /With the steps/ }).uncheck();
  await button("Copy Text").click();
  await eventually(clipboard).toBe(exportResult({ ...result, working: null }, "text"));
});

test("one value is copied in the format chosen", async () => {
  const { button, clipboard } = await visit(link("x^2 = 2"));
  await button("Details 2").click();
  await button("LaTeX").click();
  await eventually(clipboard).toContain("x = \\sqrt{2} \\approx 1.4142135623730950488");
});

test("printing makes a handout: every solution and the steps, with no controls", async () => {
  const { page, box, solutions, working, steps } = await visit(
    link("x^30 = 1", { complex: 1, method: "vincent" }),
    {
      colorScheme: "dark",
    },
  );
  await steps();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  expect(await solutions.locator(".solution:visible").count()).toBe(30);
  expect(await working.locator(".steps").isVisible()).toBe(true);
  expect([
    await box.count(),
    await page.locator(".tool:visible, .button:visible, [role=tab]:visible").count(),
  ]).toEqual([0, 0]);
  expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe("rgb(0, 0, 0)");
});
