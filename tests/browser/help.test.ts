import { expect, test } from "vitest";
import { link } from "./support/link.ts";
import { eventually, useSite } from "./support/visit.ts";

const visit = useSite();
const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

test("the help has the syntax and examples by kind, and Escape gives the focus back", async () => {
  const { page, button, shows } = await visit(link("x = 1"));
  const help = page.getByRole("dialog", { name: "Help" });
  await button("Help").press("Enter");
  await help.getByRole("heading", { name: "Systems" }).waitFor();
  await page.keyboard.press("Escape");
  await help.waitFor({ state: "detached" });
  expect(await page.evaluate(() => document.activeElement?.textContent)).toBe("Help");
  await page.keyboard.press("Enter");
  await help.getByRole("link", { name: "[1, 0, -7, 7]" }).press("Enter");
  await shows("3 real roots");
  expect(await help.isVisible()).toBe(false);
});

test("a phone has a row of keys, which type at the caret and keep the focus in the box", async () => {
  const { page, box, button, shows } = await visit("", phone);
  await box.tap();
  expect(await page.getByRole("group", { name: "Signs" }).getByRole("button").allTextContents()).toEqual([
    ..."^/()|√π=<>;",
  ]);
  const last = await button(";").boundingBox();
  expect(last?.width).toBeGreaterThanOrEqual(24);
  expect(last && last.x + last.width).toBeLessThan(360);
  for (const sign of "x^2=√(π);|x|/x>0") {
    if (/\w/.test(sign)) await page.keyboard.type(sign);
    else await button(sign).tap();
  }
  expect(await box.inputValue()).toBe("x^2=√(π);|x|/x>0");
  await shows("1.3313353638003897128");
});

test("the language comes from the browser, errors translate, and the switch is remembered", async () => {
  const { page, box, solutions, working, button, shows, steps } = await visit(link("x^2 = 2"), {
    locale: "fr-CA",
  });
  await shows("2 racines réelles");
  await steps();
  expect(await working.textContent()).toContain("Les étapes");
  expect(await page.getAttribute("html", "lang")).toBe("fr");

  await box.fill("1/2x = 1");
  const note = await solutions.locator(".note").textContent();
  await box.fill("x^2 = (2");
  const error = await solutions.locator(".error-message").textContent();
  await button("English").click();
  await eventually(() => solutions.locator(".error-message").textContent()).not.toBe(error);
  await box.fill("1/2x = 1");
  await eventually(() => page.url()).toContain("2x");
  await page.reload();
  await shows("1 real root");
  expect(await solutions.locator(".note").textContent()).not.toBe(note);
});
