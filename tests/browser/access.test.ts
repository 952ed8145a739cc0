import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { link } from "./support/link.ts";
import { endless, kinds } from "./support/problems.ts";
import { expectSound } from "./support/sound.ts";
import { eventually, useSite } from "./support/visit.ts";

const visit = useSite();

const go = (page: Page, fragment: string) => page.goto(page.url().split("#")[0] + fragment);

test.each(kinds)(
  "an answer of the kind “%s” is sound on a phone, in the dark",
  async (kind, text, words, options) => {
    const phone = { viewport: { width: 360, height: 740 }, colorScheme: "dark" } as const;
    const { page, shows, steps } = await visit(link(text, options), phone);
    await shows(words);
    if (kind !== "error") await steps();
    await expectSound(page, kind);
  },
);

test("the gallery, the panels, a search under way and each method are sound", async () => {
  const { page, working, button, shows, steps } = await visit("#v=9");
  await button("Options").click();
  await expectSound(page, "gallery, notice and options");
  await go(page, link("x^3 - 7x + 7"));
  await button("Details 1").click();
  await button("Highlight 1").click();
  for (const name of ["Vincent", "Desboves", "Hanegraeff", "Euler", "Side by side"]) {
    await working.getByRole("tab", { name }).click();
    await steps();
    await expectSound(page, name);
  }
  for (const name of ["Help", "History", "Export"]) {
    await button(name).click();
    await page.locator(".dialog-body > *").first().waitFor();
    await expectSound(page, name);
    await button("Close").click();
  }
  await go(page, link(endless));
  await shows("% settled");
  await expectSound(page, "searching");
});

test("the answer is announced, and worked by keyboard alone", async () => {
  const { page, box, steps, clipboard } = await visit();
  await box.waitFor();
  await page.keyboard.type("x^2 = 2");
  await eventually(() => page.locator("#announcer[role=status]").textContent()).toBe(
    "2 real roots, and it is proved that there are no others. x = -1.414213…; x = 1.414213…",
  );
  await steps();
  const stops = ["Erase", "Options", "Share", "Export", "Highlight 1", "Continued fraction", "Copy value 1"];
  for (const name of stops) {
    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").evaluate((stop) => stop.ariaLabel ?? stop.textContent)).toBe(name);
  }
  await page.keyboard.press("Enter");
  await eventually(clipboard).toBe("-1.4142135623730950488");
});
