import { expect, test } from "vitest";
import { describeChange, formatDifference, formatSigned } from "./describe-change";

test.each([
  [0.124, "share", "+12"],
  [-0.004, "share", "−0.4"],
  [0.00001, "share", "+0.1"],
  [0, "share", "0"],
  [-0.046, "score", "−0.05"],
  [0.003, "score", "+0.003"],
])("%f as a %s is %s", (value, scale, text) => expect(formatSigned(value, scale)).toBe(text));

test("a position that improved fell, and noise says what would settle it", () => {
  const change = { before: { value: 0.5 }, after: { value: 0.3 }, difference: -0.2, moreSamples: 12 };
  expect(describeChange({ ...change, verdict: "improved" }, "score")).toMatch("fell from 0.50 to 0.30");
  expect(describeChange({ ...change, verdict: "within_noise" })).toMatch("12 more samples");
});

test("one point is singular", () => {
  expect([-0.012, 0.11, 0.001].map((value) => formatDifference(value))).toEqual([
    "−1 pt",
    "+11 pts",
    "+0.1 pts",
  ]);
});
