import { expect, test } from "vitest";
import { link } from "./support/link.ts";
import { eventually, useSite } from "./support/visit.ts";

const visit = useSite();

test("the address holds the problem and its options, and Share copies it", async () => {
  const { page, box, button, shows, clipboard } = await visit();
  await box.fill("(x) * x = 2");
  await button("Options").click();
  await page.getByLabel("Digits").fill("30");
  await shows("1.41421356237309504880168872421");
  await eventually(() => new URL(page.url()).hash).toBe("#v=1&q=%28x%29%20%2A%20x%20%3D%202&digits=30");
  await button("Share").click();
  await eventually(clipboard).toBe(page.url());
  await (await visit(new URL(page.url()).hash)).shows("1.41421356237309504880168872421");
});

test("on a touch device, Share uses the share sheet", async () => {
  const prepare = () => {
    navigator.share = async (data) => void Object.assign(window, { shared: data?.url });
  };
  const { page, button } = await visit(link("x"), { prepare, hasTouch: true, isMobile: true });
  await button("Share").tap();
  await eventually(() => page.evaluate("window.shared")).toBe(page.url());
});

test("Back and Forward step through settled problems, not keystrokes", async () => {
  const { page, box, shows } = await visit();
  // However slowly this machine types, no text on the way reads as a problem, so none can settle.
  for (const root of ["11", "22"]) {
    await box.press("ControlOrMeta+a");
    await page.keyboard.type(`=x = ${root}`);
    await box.press("Home");
    await box.press("Delete");
    // The error and the address of the unfinished text hold the number too, so wait for the finished ones.
    await eventually(() => new URLSearchParams(new URL(page.url()).hash).get("q")).toBe(`x = ${root}`);
    await shows("1 real root");
    await shows(root);
  }
  for (const [move, text] of [
    ["goBack", "x = 11"],
    ["goBack", ""],
    ["goForward", "x = 11"],
    ["goForward", "x = 22"],
  ] as const) {
    await page[move]();
    await eventually(() => box.inputValue()).toBe(text);
  }
  await shows("22");
});

test("a damaged or newer link gets a message, with whatever could be read", async () => {
  const { page, box, shows } = await visit("#v=7&digits=many&q=x%5E2-81%2");
  await shows("−9");
  expect(await box.inputValue()).toBe("x^2-81");
  expect(await page.getByRole("alert").allTextContents()).toEqual([
    expect.stringContaining("newer version"),
    expect.stringContaining("digits=many"),
    expect.stringContaining("damaged"),
  ]);
});

test("a link's large effort waits for consent", async () => {
  const prepare = () => {
    const efforts: number[] = [];
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (message.name === "solve") efforts.push(message.input.options.effort);
      post.call(this, message);
    };
    Object.assign(window, { efforts });
  };
  const { page, button, shows } = await visit(link("x = 1", { effort: 900 }), { prepare });
  await shows("1 real root");
  expect(await page.evaluate("efforts")).toEqual([1]);
  await button("Allow it").click();
  await eventually(() => page.evaluate("efforts")).toEqual([1, 900]);
});

test("the history lasts across visits, opens its problems, and can be cleared", async () => {
  const { page, box, button, shows } = await visit(link("x^2 = 5", { digits: 7 }));
  const stored = () => page.evaluate(() => localStorage.getItem("racine.history"));
  await eventually(stored).toContain('"version":1');
  await page.goto(page.url().split("#")[0]);
  await button("History").click();
  await page.getByRole("dialog").getByRole("link", { name: "x^2 = 5" }).click();
  await shows("2.236068");
  expect(await box.inputValue()).toBe("x^2 = 5");
  await button("History").click();
  await button("Clear history").click();
  await page.getByText("Nothing here yet").waitFor();
  expect(await stored()).toBeNull();
});

const refuseStorage = () =>
  void Object.defineProperty(window, "localStorage", {
    get() {
      throw new DOMException("Refused", "SecurityError");
    },
  });

const fillStorage = () => {
  Storage.prototype.setItem = () => {
    throw new DOMException("Full", "QuotaExceededError");
  };
};

test.each([
  ["refused", refuseStorage],
  ["full", fillStorage],
])("the page works when storage is %s", async (_, prepare) => {
  const { page, box, button, shows } = await visit(link("x^2 = 5"), { prepare });
  await shows("2 real roots");
  await button("Français").click();
  await shows("2 racines réelles");
  await box.blur();
  await button("Historique").click();
  await page.getByRole("dialog").getByRole("link", { name: "x^2 = 5" }).waitFor();
  expect(await page.getByRole("dialog").textContent()).toContain("refusé ou plein");
});

test("an address that the browser refused to write is written once it allows", async () => {
  const prepare = () => {
    history.pushState = history.replaceState = () => {
      Object.assign(window, { refused: true });
      throw new DOMException("More than 100 times in 30 seconds", "SecurityError");
    };
  };
  const { page, box, shows } = await visit("", { prepare });
  await box.fill("x = 77");
  await shows("77");
  // Leaving the box settles the problem, so only the retry is left to write it.
  await box.blur();
  await page.waitForFunction(() => "refused" in window);
  await page.evaluate("delete history.pushState; delete history.replaceState");
  await eventually(() => new URL(page.url()).hash).toBe(link("x = 77"));
});
