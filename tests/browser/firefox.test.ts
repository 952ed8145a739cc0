import { launch } from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { findBrowser } from "./support/launch.ts";
import { serveSite } from "./support/server.ts";

test("Firefox solves an equation and draws its working", async () => {
  const site = await serveSite("/racine/");
  onTestFinished(site.stop);
  const browser = await launch({
    browser: "firefox",
    executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]),
    timeout: 0,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  await page.goto(site.url);
  await (await page.waitForSelector("textarea"))?.type("x^3 - 7x + 7");
  await page.waitForFunction(() =>
    document.querySelector(".answer")?.textContent?.includes("1.3568958678922094439"),
  );
  await page.waitForSelector(".steps table");
  expect(await page.$eval(".verdict", (verdict) => verdict.textContent)).toMatch(/^3 (real roots|racines)/);
});
