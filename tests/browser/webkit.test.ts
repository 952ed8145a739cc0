import { expect, onTestFinished, test } from "vitest";
import { link } from "./support/link.ts";
import { serveSite } from "./support/server.ts";
import { eventually } from "./support/visit.ts";
import { launchWebKit } from "./support/webkit.ts";

/** WebDriver reports no errors, so the page is given a script that runs before its own and keeps them. */
const keepFaults = `
  window.faults = [];
  for (const kind of ["error", "unhandledrejection", "securitypolicyviolation"])
    addEventListener(kind, (event) => faults.push(String(event.message ?? event.reason ?? event.violatedDirective)));`;

test.runIf(process.platform === "linux")(
  "WebKit opens a link, and solves and draws what is typed",
  async () => {
    const site = await serveSite("/racine/");
    onTestFinished(site.stop);
    const page = String(site.files.get("index.html")).replace(
      "<script",
      '<script src="faults.js"></script>$&',
    );
    site.files.set("watched.html", Buffer.from(page)).set("faults.js", Buffer.from(keepFaults));
    const { open, evaluate, type } = await launchWebKit();
    const textOf = (selector: string) => evaluate(`document.querySelector("${selector}")?.textContent`);
    const isDrawn = (selector: string) =>
      evaluate(`document.querySelector("${selector}")?.getBoundingClientRect().width > 0`);

    async function expectAnswer(digits: string) {
      await eventually(() => textOf(".answer")).toContain(digits);
      for (const part of [".steps > *", ".picture-slot svg"])
        await eventually(() => isDrawn(part)).toBe(true);
      expect(await textOf("[role=alert]")).toBeNull();
    }

    await open(`${site.url}watched.html${link("x^3 - 7x + 7")}`);
    await expectAnswer("1.3568958678922094439");
    for (const [text, digits] of [
      ["cos x = x", "0.73908513321516064166"],
      ["x^2 + y^2 = 1; y = x", "0.7071067811865475244"],
    ]) {
      await evaluate('document.querySelector("textarea").select()');
      await type("textarea", text);
      await expectAnswer(digits);
      await eventually(() => evaluate("location.hash")).toBe(link(text));
    }
    expect(await evaluate("faults")).toEqual([]);
  },
);
