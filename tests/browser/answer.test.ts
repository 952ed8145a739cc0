import { expect, test } from "vitest";
import { link } from "./support/link.ts";
import { endless } from "./support/problems.ts";
import { eventually, useSite } from "./support/visit.ts";

const visit = useSite();

test("answers as one types: echo, verdict, roots, continued fractions, then Vincent's tableaux", async () => {
  const { page, solutions, working, shows, steps } = await visit();
  await page.getByRole("heading", { name: "Polynomials" }).waitFor();
  await page.keyboard.type("x^3 - 7x + 7");
  await shows("1.6920214716300958696");
  const text = await solutions.textContent();
  expect(text).toContain("3 real roots, and it is proved that there are no others.");
  expect(text).toContain("−3.0489173395223053135");
  expect(text).toContain("[1; 2, 1, 4, 20, 2, 3, 1, 6, 10, 5, 2, …]");
  expect(await solutions.locator(".echo math").textContent()).toBe("x3−7x+7=0");
  await steps();
  await eventually(() => working.getByRole("row").allInnerTexts()).toContainEqual(
    expect.stringMatching(/^1\s+1\s+−4\s+3\s+1/),
  );
  expect(
    await working
      .locator("mark.sign-change")
      .first()
      .evaluate((mark) => getComputedStyle(mark).borderBottomStyle),
  ).toBe("solid");
});

test("a root shows its barred period, nested fraction, convergents and minimal polynomial", async () => {
  const { solutions, button, shows, clipboard } = await visit(link("(x^2 - 3)(x - 5)"));
  await shows("Factors over the rationals");
  const row = solutions.locator(".solution").nth(1);
  expect(await row.locator(".period").textContent()).toBe("1, 2");
  await button("Copy value 2").click();
  await eventually(clipboard).toBe("1.7320508075688772935");
  await row.getByRole("button", { name: "Continued fraction" }).press("Enter");
  await row.getByRole("row", { name: "26/15" }).waitFor();
  expect(await row.locator(".fraction mfrac mfrac mfrac").count()).toBeGreaterThan(0);
  await button("Details 2").click();
  await eventually(() => row.textContent()).toContain("Its minimal polynomial is x2−3");
});

test.each([
  ["en-GB", "for some integer k"],
  ["fr-FR", "pour un certain entier k"],
])("in %s, a repeating interval has a whole counter, and is drawn in every period", async (locale, words) => {
  const { page, shows } = await visit(link("sin x > 1/2; 0 = 0"), { locale });
  await shows(words);
  const stretches = async () => (await page.locator("path.solved").getAttribute("d"))?.match(/M/g)?.length;
  await eventually(stretches).toBeGreaterThan(2);
});

test("no real root is no dead end: the complex ones are a click away", async () => {
  const { page, button, shows } = await visit(link("x^2 + x + 1"));
  await shows("2 complex roots");
  await button("Show the complex roots").click();
  await shows("0.86602540378443864676");
  expect(page.url()).toContain("complex=1");
});

test("an error shows its place and a hint, and leaves the text as typed", async () => {
  const { page, box, solutions } = await visit();
  await box.fill("x^2 + sine(x)");
  await solutions.locator(".place mark").waitFor();
  expect(await solutions.locator(".place mark").textContent()).toBe("sine");
  expect(await page.locator(".mirror mark").textContent()).toBe("sine");
  expect(await solutions.locator("#error p").count()).toBe(2);
  expect([await box.inputValue(), await box.getAttribute("aria-invalid")]).toEqual(["x^2 + sine(x)", "true"]);
  await solutions.locator(".place").click();
  await page.keyboard.type("cos");
  expect(await box.inputValue()).toBe("x^2 + cos(x)");
});

test("a long search reports progress, Stop keeps what is proved, and new text never waits for old work", async () => {
  const { box, solutions, button, shows } = await visit(link(endless, { effort: 1000 }));
  await button("Allow it").click();
  await shows("% settled");
  await button("Stop").click();
  await shows("What was proved so far is kept");
  await shows("undecided region");
  await button("Start again").click();
  await solutions.getByRole("progressbar").waitFor();
  await box.fill("x^2 = 49");
  await shows("2 real roots");
});

test("a thousand roots come folded, and open on a click", async () => {
  const { page, solutions, button, shows } = await visit(link("x^1000 = x + 1", { complex: 1 }));
  await shows("1000 roots");
  expect(await solutions.locator(".solution").count()).toBe(12);
  await button("Show all 1000").click();
  await eventually(() => page.evaluate(() => document.querySelectorAll(".solution").length)).toBe(1000);
});

test("a hundred thousand digits come folded, and open on a click", async () => {
  const { page } = await visit(link("x^2 = 2; x > 0", { digits: 100_000 }));
  await page.locator(".values .fold").click();
  const digits = () =>
    page.evaluate(() =>
      Array.from(document.querySelectorAll(".values .group"), (group) => group.textContent).join(""),
    );
  await eventually(async () => (await digits()).length).toBe(100_001);
  const root = BigInt((await digits()).replace(".", ""));
  const four = 4n * 2n * 10n ** 199_998n;
  expect((2n * root - 1n) ** 2n < four && four < (2n * root + 1n) ** 2n).toBe(true);
});

test("a dropped file is decoded and solved, and one that is not text loses nothing typed", async () => {
  const { page, box, shows } = await visit();
  const drop = async (bytes: number[]) => {
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], "problem.txt"));
      return transfer;
    }, bytes);
    await page.dispatchEvent("main", "drop", { dataTransfer });
  };
  await box.waitFor();
  await drop([...Buffer.from("\ufeff# squares\r\nx² = 1369\r\n", "utf16le")]);
  await shows("−37");
  await drop([
    0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 0x0d, 0x49, 0x48, 0x44, 0x52, 0, 0, 1,
  ]);
  await page.getByRole("alert").getByText("problem.txt").waitFor();
  expect(await box.inputValue()).toBe("# squares\nx² = 1369");
});

test("a file too long to edit is solved whole", async () => {
  const { page, box, button, shows } = await visit();
  await button("Options").click();
  const buffer = Buffer.from(`x = ${"1+".repeat(123_455)}1`);
  await page.locator("input[type=file]").setInputFiles({ name: "sum.txt", mimeType: "text/plain", buffer });
  await shows("123456");
  expect((await box.inputValue()).length).toBeLessThan(1000);
});
