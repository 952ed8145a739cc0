import { expect, test } from "vitest";
import { link } from "./support/link.ts";
import { serveSite } from "./support/server.ts";
import { eventually, useSite } from "./support/visit.ts";

const visit = useSite();

test("nothing typed or linked becomes markup, under a strict policy", async () => {
  const markup = '<b id="typed">x</b>';
  const { page, box, solutions } = await visit(link(markup, { method: encodeURIComponent(markup) }));
  await solutions.locator(".error").waitFor();
  expect(await page.getByRole("alert").textContent()).toContain(markup);
  expect(await page.locator("#typed").count()).toBe(0);
  expect(await box.inputValue()).toBe(markup);

  const policy = await page.getAttribute("meta[http-equiv=Content-Security-Policy]", "content");
  expect(policy).toMatch(
    /^default-src 'none'; script-src 'self' 'sha256-[^']+' 'wasm-unsafe-eval'; style-src 'self';/,
  );
  expect(policy).not.toMatch(/'unsafe-|\*|https?:/);
});

test("memory running out in the worker gives a message and a fresh worker", async () => {
  const { page, box, button, shows } = await visit(link("x = * 5"));
  // An error has no picture and no working, so the only worker is the answer's.
  await shows("character");
  await eventually(() => page.workers().length).toBe(1);
  const [worker] = page.workers();
  await worker.evaluate(() => {
    const parse = JSON.parse;
    JSON.parse = (json) => {
      if (json.includes('"solutions"')) throw new RangeError("Out of memory");
      return parse(json);
    };
  });
  await box.fill("x^2 = 625");
  await shows("lack of memory");
  await button("Try again").click();
  await shows("−25");
  await eventually(() => page.workers().includes(worker)).toBe(false);
});

test("a solver that cannot be fetched is reported, and fetched at the next try", async () => {
  const site = await serveSite();
  const [[path, module]] = [...site.files].filter(([name]) => /core-.*\.wasm$/.test(name));
  site.files.delete(path);
  const { button, shows } = await visit(link("x^2 = 625"), { site });
  await shows("could not be loaded");
  site.files.set(path, module);
  await button("Try again").click();
  await shows("−25");
  await site.stop();
});

test.each([
  ["SIMD", () => void Object.assign(WebAssembly, { validate: (bytes: Uint8Array) => !bytes.includes(0xfd) })],
  [
    "exceptions",
    () => void Object.assign(WebAssembly, { validate: (bytes: Uint8Array) => !bytes.includes(0x19) }),
  ],
  ["WebAssembly", () => void Reflect.deleteProperty(window, "WebAssembly")],
])("a browser without %s is told which versions work", async (_, prepare) => {
  const { page, box } = await visit(link("x = 5"), { prepare });
  expect(await page.getByRole("alert").textContent()).toMatch(/Chrome.* \d+, Firefox \d+, Safari 16\.4/);
  expect(await box.inputValue()).toBe("x = 5");
});
