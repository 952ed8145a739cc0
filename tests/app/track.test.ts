import { expect, test } from "vitest";
import { pointedAt, stepped, trackAround } from "../../web/app/sliders/track.ts";
import type { Value } from "../../web/library/result.ts";

const thresholds = [{ decimal: "2.7182818284590452354", exact: "e" }] as Value[];
const track = trackAround(1, thresholds);

test("a track holds the value and the thresholds, and a large quantity stays positive", () => {
  expect(track).toEqual({ least: -5, most: 5, step: 0.1 });
  expect(trackAround(2000, [])).toEqual({ least: 0, most: 5000, step: 50 });
  expect(trackAround(1, [{ decimal: "-30" } as Value]).least).toBeLessThan(-30);
});

test("a pointer lands exactly on a threshold that is near, and else on a round number", () => {
  expect(pointedAt(2.75, track, thresholds).text).toBe("e");
  expect(pointedAt(0.3049, track, thresholds).text).toBe("0.3");
  expect(pointedAt(99, track, thresholds).text).toBe("5");
});

test("a key stops at a threshold, and leaves it at the next press", () => {
  expect(stepped(2, 10, track, thresholds).text).toBe("e");
  expect(stepped(Math.E, 1, track, thresholds).text).toBe("2.8");
  expect(stepped(Math.E, -1, track, thresholds).text).toBe("2.7");
});
