import { expect, test } from "vitest";
import { nested } from "../../web/app/answer/valueDocument.ts";
import { adapt } from "../../web/app/typeset/adapt.ts";
import { takeApart } from "../../web/app/typeset/digits.ts";
import { portion, weightOf } from "../../web/app/working/portion.ts";
import { coveringTicks } from "../../web/app/working/ticks.ts";
import { type Block, paragraph, row, section, table } from "../../web/library/document.ts";

test("digits are grouped by three before the point and by five after it", () => {
  expect(takeApart("-1234567.123456789012e-30")).toEqual({
    groups: ["−1", "234", "567.12345", "67890", "12"],
    exponent: "−30",
  });
  expect(takeApart("1836")).toEqual({ groups: ["1836"], exponent: null });
  expect(takeApart("inf")).toBeNull();
});

test("brackets stretch only round something tall", () => {
  expect(adapt("\\left(\\frac{1}{2} + \\left(a \\left(b\\right)\\right)\\right) f''")).toBe(
    "\\left(\\frac{1}{2} + (a (b))\\right) f\\text{″}",
  );
  expect(adapt("\\left(-x + 1\\right)^{2}")).toBe("\\text{(−}x + 1\\text{)}^{2}");
});

test("a nested fraction ends in dots unless it is whole", () => {
  const draw = (terms: string[], finite: boolean) => nested({ terms, finite, period: null, convergents: [] });
  expect(draw(["1", "2", "3"], true)).toMatchObject({ latex: "1 + \\cfrac{1}{2 + \\cfrac{1}{3}}" });
  expect(draw(["1", "2"], false)).toMatchObject({ latex: "1 + \\cfrac{1}{2 + \\cfrac{1}{\\ddots}}" });
  expect(draw([..."12345678"], true)).toMatchObject({
    latex: expect.stringContaining("{6 + \\cfrac{1}{\\ddots}}"),
  });
});

test("portions of a document grow to the whole, never far past their allowance", () => {
  const rows = Array.from({ length: 100 }, (_, index) => row([index, index]));
  const whole: Block[] = [paragraph("a"), section("b", [table("c", ["d", "e"], rows), paragraph("f")])];
  for (let allowance = 1; allowance < weightOf(whole); allowance += 7) {
    const part = portion(whole, allowance);
    expect(weightOf(part)).toBeGreaterThanOrEqual(allowance);
    expect(weightOf(part)).toBeLessThan(allowance + 10);
    expect(part[0]).toBe(whole[0]);
  }
  expect(portion(whole, weightOf(whole))).toEqual(whole);
});

test("ticks are round and cover the values", () => {
  expect(coveringTicks(0.13, 0.58, 5)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.6]);
  expect(coveringTicks(1, 3, 8, 1)).toEqual([1, 2, 3]);
  expect(coveringTicks(0, 0, 5, 1)).toEqual([0, 1]);
});
