import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { link } from "./support/link.ts";
import { expectSound } from "./support/sound.ts";
import { eventually, useSite } from "./support/visit.ts";

const visit = useSite();

const suggestions = (page: Page) => page.getByRole("listbox", { name: "Functions" }).getByRole("option");

test("no text field is corrected by the keyboard, and the box's ring follows its focus", async () => {
  const { page, box, button } = await visit(link("x = 1"));
  const ring = () => page.locator(".box-text").evaluate((frame) => getComputedStyle(frame).boxShadow);
  expect(await ring()).not.toBe("none");
  await button("Erase").focus();
  expect(await ring()).toBe("none");
  await button("Options").click();
  for (const field of [box, page.getByRole("textbox", { name: "Solve for" })]) {
    const names = ["autocorrect", "autocapitalize", "autocomplete", "spellcheck"];
    const values = await field.evaluate((node, all) => all.map((name) => node.getAttribute(name)), names);
    expect(values).toEqual(["off", expect.stringMatching(/^(off|none)$/), "off", "false"]);
  }
});

test("names are completed by keyboard, and never in the way", async () => {
  const { page, box, shows } = await visit(link("x = 1"));
  const { keyboard } = page;
  const options = suggestions(page);
  async function offer(text: string) {
    await box.fill("");
    await keyboard.type(text);
    await options.first().waitFor();
  }
  async function press(...keys: string[]) {
    for (const key of keys) await keyboard.press(key);
    return box.inputValue();
  }
  const focused = () => box.evaluate((node) => node === document.activeElement);

  await shows("1 real root");
  const fetched = () => page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect((await fetched()).join()).not.toMatch(/Suggestions|BracketMarks/);
  await offer("2sq");
  expect((await fetched()).join()).toMatch(/Suggestions/);
  expect(await options.allTextContents()).toEqual(["sqrt(x)Tab"]);
  expect(await press("Tab")).toBe("2sqrt(");
  expect(await press("ControlOrMeta+z", "r")).toBe("2sqr");

  await offer("co");
  await press("ArrowDown", "ArrowDown");
  const chosen = page.getByRole("option", { name: /^cot/, selected: true });
  expect(await box.getAttribute("aria-activedescendant")).toBe(await chosen.getAttribute("id"));
  await expectSound(page, "a suggestion chosen");
  expect(await press("Enter", "x")).toBe("cot(x");
  expect(await box.getAttribute("aria-activedescendant")).toBeNull();

  await offer("F = ma");
  expect(await press("Enter")).toBe("F = ma\n");
  await offer("co");
  expect(await press("ArrowDown", "s", "Enter")).toBe("cos\n");
  for (const [key, left] of [
    ["Escape", "ex"],
    ["ArrowLeft", "ex"],
    ["Backspace", "e"],
  ]) {
    await offer("ex");
    expect([await press(key, "Tab"), await focused(), await options.count()], key).toEqual([left, false, 0]);
  }

  await offer("si");
  const browser = await page.context().newCDPSession(page);
  await browser.send("Input.imeSetComposition", { text: "n", selectionStart: 1, selectionEnd: 1 });
  expect([await box.inputValue(), await options.count()]).toEqual(["sin", 0]);
});

test("on a phone a suggestion is tapped, and hides no key", async () => {
  const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
  const { page, box, button } = await visit("", { ...phone, colorScheme: "dark" });
  await page.keyboard.type("bes");
  await suggestions(page).first().waitFor();
  await expectSound(page, "suggestions on a phone");
  await suggestions(page).last().tap();
  await page.keyboard.type("0, ma");
  await suggestions(page).first().waitFor();
  await button(")").tap();
  expect(await box.inputValue()).toBe("besselk(0, ma)");
});

test("the brackets at the caret are marked where they stand, in a text that wraps and scrolls", async () => {
  const { page, box } = await visit();
  const marks = page.locator(".mirror .bracket");
  const text = `${"x = 1\n".repeat(20)}x = (${"1 + ".repeat(40)}[2])`;
  await box.fill(text.slice(0, -1));
  await page.keyboard.type(")");
  await eventually(() => marks.allTextContents()).toEqual(["(", ")"]);
  expect(await page.locator(".box-text").evaluate((frame) => frame.scrollTop)).toBeGreaterThan(0);
  await expectSound(page, "brackets marked");

  // A click on the left edge of a mark puts the caret just before its bracket.
  for (const [index, place] of [text.indexOf("("), text.length - 1].entries()) {
    const { x, y, height } = (await marks.nth(index).boundingBox()) ?? expect.unreachable();
    await page.mouse.click(x + 1, y + height / 2);
    expect(await box.evaluate((node: HTMLTextAreaElement) => node.selectionStart)).toBe(place);
  }
  await eventually(() => marks.allTextContents()).toEqual(["[", "]"]);

  await box.fill("(x))");
  await eventually(() => page.locator(".bracket.unmatched").allTextContents()).toEqual([")"]);
  await box.fill(`${" ".repeat(10_000)}(x)`);
  await eventually(() => marks.count()).toBe(0);
});
