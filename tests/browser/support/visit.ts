import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium } from "./launch.ts";
import { type Site, serveSite } from "./server.ts";

/** Waits end as soon as they are met; this limit only ends a test that has failed. */
const patience = 60_000;

export const eventually = <Value>(read: () => Value) =>
  expect.poll(read, { timeout: patience, interval: 100 });

export interface VisitOptions extends BrowserContextOptions {
  /** Runs in the page before its own code. */
  prepare?: () => void;
  site?: Site;
}

/** The page as a reader meets it. */
export function parts(page: Page) {
  const box = page.getByRole("textbox", { name: /^[EÉ]quation$/ });
  const solutions = page.getByRole("region", { name: "Solutions" });
  return {
    page,
    box,
    solutions,
    working: page.getByRole("region", { name: /^(Working|Démarche)$/ }),
    button: (name: string | RegExp) => page.getByRole("button", { name, exact: true }),
    /** Waits until the answer holds this text. */
    shows: (text: string) => eventually(() => solutions.textContent()).toContain(text),
    /** Waits until the open tab's steps are drawn. */
    steps: () => page.locator(".steps > *").first().waitFor(),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
  };
}

export type Visit = ReturnType<typeof parts>;

/**
 * Gives a file's tests a browser, and the site under a sub-path. Each visit is a first one. A test fails if
 * its page throws, breaks the content security policy, or asks for anything outside the site.
 */
export function useSite(): (fragment?: string, options?: VisitOptions) => Promise<Visit> {
  let browser: Browser;
  let shared: Site;
  const faults: string[] = [];
  beforeAll(async () => {
    [browser, shared] = await Promise.all([launchChromium(), serveSite("/tools/racine/")]);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), shared?.stop()]));

  return async (fragment = "", { prepare, site = shared, ...options } = {}) => {
    const context = await browser.newContext({
      locale: "en-GB",
      serviceWorkers: "block",
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    context.setDefaultTimeout(patience);
    context.on("weberror", (error) => faults.push(String(error.error().stack)));
    context.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) faults.push(message.text());
    });
    context.on("request", (request) => {
      if (!request.url().startsWith(site.url) && /^http/.test(request.url())) faults.push(request.url());
    });
    if (prepare) await context.addInitScript(prepare);
    const page = await context.newPage();
    await page.goto(site.url + fragment);
    return parts(page);
  };
}
