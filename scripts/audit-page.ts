// Measures the built site: Lighthouse on its mobile profile, and the longest task on the main thread while
// the largest answers are drawn. The figures depend on the machine, so run it when nothing else is running.
import { createServer } from "node:net";
import lighthouse from "lighthouse";
import type { Browser, Page } from "playwright-core";
import { launchChromium } from "../tests/browser/support/launch.ts";
import { link } from "../tests/browser/support/link.ts";
import { serveSite } from "../tests/browser/support/server.ts";

const leastScore = 95;
const leastSpeedByLink = 90;
const longestTask = 100;

function report(subject: string, figure: string, met: boolean): void {
  console.log(`${met ? "ok  " : "FAIL"}  ${subject.padEnd(44)} ${figure}`);
  if (!met) process.exitCode = 1;
}

async function freePort(): Promise<number> {
  const probe = createServer();
  await new Promise<void>((listening) => probe.listen(0, "127.0.0.1", listening));
  const { port } = probe.address() as { port: number };
  await new Promise((closed) => probe.close(closed));
  return port;
}

async function score(name: string, url: string, leastSpeed = leastScore): Promise<void> {
  const port = await freePort();
  const browser = await launchChromium(`--remote-debugging-port=${port}`);
  const run = await lighthouse(url, { port, logLevel: "error" }).finally(() => browser.close());
  if (!run) throw new Error(`Lighthouse gave no report for ${url}.`);
  for (const { id: category, title, score, auditRefs } of Object.values(run.lhr.categories)) {
    const points = Math.round((score ?? 0) * 100);
    const short = auditRefs
      .filter(({ id, weight }) => weight > 0 && (run.lhr.audits[id].score ?? 1) < 0.9)
      .map(({ id }) => `${id} ${run.lhr.audits[id].displayValue ?? ""}`);
    report(
      `${name}: ${title}`,
      `${points}  ${short.join(", ")}`,
      points >= (category === "performance" ? leastSpeed : leastScore),
    );
  }
}

const watchTasks = `
  window.longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: "longtask" });`;

/** Waits until the page has stopped growing. */
async function drawn(page: Page): Promise<void> {
  const size = () => page.evaluate("document.getElementsByTagName('*').length");
  for (let before: unknown; before !== (await size()); await page.waitForTimeout(1000)) before = await size();
}

async function timeTasks(browser: Browser, name: string, url: string, unfold: string): Promise<void> {
  const page = await browser.newPage({ locale: "en-GB" });
  page.setDefaultTimeout(120_000);
  await page.goto(url.split("#")[0]);
  await page.evaluate(watchTasks);
  await page.goto(url);
  await page.locator(".steps").waitFor();
  await drawn(page);
  // By script, because Playwright's own checks before a click run on the page's main thread.
  for (const control of [unfold, ".ordinal"]) {
    await page.evaluate(`document.querySelector("${control}").click()`);
    await drawn(page);
  }
  const longest = await page.evaluate<number>("longest");
  report(`${name}: longest task`, longest ? `${longest} ms` : "under 50 ms", longest <= longestTask);
  await page.close();
}

const site = await serveSite();
if (!process.argv.includes("--tasks")) {
  await score("Empty page", site.url);
  await score("Link to x^3 - 7x + 7", site.url + link("x^3 - 7x + 7"), leastSpeedByLink);
}
const browser = await launchChromium();
await timeTasks(browser, "1,000 complex roots", site.url + link("x^1000 = x + 1", { complex: 1 }), ".more");
await timeTasks(browser, "1,000 real roots", site.url + link("sin x = 1/3; x in [0, 1000pi]"), ".more");
await timeTasks(browser, "100,000 digits", site.url + link("x^3 - 7x + 7", { digits: 100_000 }), ".fold");
await Promise.all([browser.close(), site.stop()]);
