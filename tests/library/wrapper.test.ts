import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import createBindings from "../../build/wasm/racine.js";
import { startEngine } from "../../web/library/engine.ts";
import { compile, load, type Options, RacineError, type Result } from "../../web/library/index.ts";
import { defaults, toEngineText } from "../../web/library/options.ts";
import { methods } from "../../web/library/types/method.ts";
import { longSearch } from "../support/samples.ts";

const racine = await load();
const decimals = ({ solutions }: Result) => solutions.map(({ values }) => values.x.decimal);

function errorOf(call: () => unknown): RacineError {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(RacineError);
    return error as RacineError;
  }
  throw new Error("nothing was thrown");
}

describe("load", () => {
  const address = new URL("../../build/wasm/racine.wasm", import.meta.url);

  test.each([
    ["an address", async () => address],
    ["a path", async () => decodeURIComponent(address.pathname)],
    ["bytes", async () => readFileSync(address)],
    ["a compiled module", () => compile()],
  ])("takes the module as %s", async (_, source) => {
    const other = await load({ wasm: await source() });
    expect(decimals(other.solve("x^2 = 2", { digits: 5 }))).toEqual(["-1.4142", "1.4142"]);
  });

  test("rejects bytes that are no module", async () => {
    await expect(load({ wasm: new Uint8Array([1, 2, 3]) })).rejects.toThrow(WebAssembly.CompileError);
  });
});

test("read and explain give the same parts as solve", () => {
  const options = { method: "vincent" } as const;
  const result = racine.solve("x³ − 7x + 7", options);
  expect(result.read).toBe("x^3 - 7*x + 7 = 0");
  expect(result).toMatchObject(racine.read("x³ − 7x + 7"));
  expect(racine.explain("x³ − 7x + 7", options)).toEqual(result.working);
});

describe("bad input", () => {
  test("names the place, and leaves the instance usable", () => {
    const error = errorOf(() => racine.solve("x + $ = 1"));
    expect(error.hint).not.toBe("");
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({ code: error.code, message: error.message });
    expect(decimals(racine.solve("2x = 5"))).toEqual(["2.5"]);
  });

  test.each(["𝑥 + 𝑥 + @", "# \ud800 \udc00 \ud800\nx + @", "# \0\nx + @"])(
    "is placed in UTF-16 units: %j",
    (text) => {
      const { start, end } = errorOf(() => racine.solve(text));
      expect([start, end]).toEqual([text.length - 1, text.length]);
    },
  );

  test.each([{ digits: "30" }, { terms: 5n }, { complex: 1 }, { method: ["euler"] }, { onProgress: true }])(
    "refuses an option of the wrong type: %o",
    (options) => {
      const error = errorOf(() => racine.solve("x", options as unknown as Options));
      expect(error).toMatchObject({ code: "option-wrong-type", args: { option: Object.keys(options)[0] } });
    },
  );

  test.each([
    { digits: 0 },
    { digits: 2.5 },
    { digits: Number.NaN },
    { terms: -1 },
    { effort: 0 },
    { effort: Number.NaN },
  ])("refuses an option out of range: %o", (options) => {
    expect(errorOf(() => racine.solve("x", options)).message).toContain(Object.keys(options)[0]);
  });

  test("refuses a problem that is not text, and options that are not an object", () => {
    expect(errorOf(() => racine.solve([1, 0, -2] as never)).code).toBe("problem-not-text");
    expect(errorOf(() => racine.solve("x", 50 as never)).code).toBe("options-not-object");
  });

  test("the engine and the types name the same methods", () => {
    expect(errorOf(() => racine.solve("x", { method: "none" as never })).args.choices).toBe(
      methods.join(", "),
    );
  });

  test("explain needs a method", () => {
    expect(errorOf(() => racine.explain("x", {} as never)).message).toContain("method");
  });
});

describe("onProgress", () => {
  test("gets partial results, and may itself use the instance", () => {
    const seen: [string, number, string[]][] = [];
    const onProgress = ({ status }: Result, share: number) =>
      seen.push([status, share, decimals(racine.solve("x = 3"))]);
    const watched = racine.solve(longSearch.text, { ...longSearch.options, onProgress });
    expect(seen.length).toBeGreaterThan(0);
    for (const [status, share, inner] of seen) {
      expect([status, share >= 0 && share <= 1, inner]).toEqual(["partial", true, ["3"]]);
    }
    expect(watched).toEqual(racine.solve(longSearch.text, longSearch.options));
  });

  test("stops the search by throwing", () => {
    const stop = new Error("enough");
    const onProgress = () => {
      throw stop;
    };
    expect(() => racine.solve(longSearch.text, { onProgress })).toThrow(stop);
    expect(decimals(racine.solve("x = 3"))).toEqual(["3"]);
  });
});

test("a trap becomes an error, and a fresh instance takes over", async () => {
  const module = await compile();
  const engine = await startEngine(createBindings, (imports) => new WebAssembly.Instance(module, imports));
  const instances: unknown[] = [];
  const error = errorOf(() =>
    engine((bindings) => {
      instances.push(bindings);
      throw new WebAssembly.RuntimeError("unreachable");
    }),
  );
  expect(error).toMatchObject({ code: "engine-failure", args: { cause: "unreachable" } });
  const result = engine<Result>((bindings) => {
    expect(instances).not.toContain(bindings);
    return bindings.solve(toEngineText("x = 3"), defaults, undefined);
  });
  expect(decimals(result)).toEqual(["3"]);
});
