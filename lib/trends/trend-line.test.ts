import { expect, test } from "vitest";
import { drawLine } from "./trend-line";

const on = (date, { engine = "claude", pin = "a", cited = 3 } = {}) => ({
  ...{ engine, cited, checks: 10, failed: 0, modelPins: [pin], promptVersions: ["v1.0"] },
  day: `2026-01-${`${date}`.padStart(2, "0")}`,
});
const stretches = (days) => drawLine(days, { to: "2026-01-28" }).map(({ point }) => point.stretch);

test("no line crosses a day without checks, or a change of model", () => {
  expect(stretches([on(1), on(2), on(3, { pin: "b" }), on(4, { pin: "b" }), on(6, { pin: "b" })])).toEqual([
    1, 1, 2, 2, 3,
  ]);
});

test("a week pools its counts, and is cut where the model changed", () => {
  const days = [on(15, { cited: 1 }), on(21), on(22), on(24, { pin: "b" }), on(28, { pin: "b" })];
  expect(drawLine(days, { step: "week", to: "2026-01-28" }).map(({ point }) => point)).toMatchObject([
    { day: "2026-01-15", lastDay: "2026-01-21", checks: 20, rate: 0.2, stretch: 1 },
    { day: "2026-01-22", lastDay: "2026-01-22", modelPins: ["a"], stretch: 1 },
    { day: "2026-01-24", lastDay: "2026-01-28", modelPins: ["b"], stretch: 2 },
  ]);
});

test("an engine's day off breaks the pooled line only if that would move it", () => {
  const days = (cited) => [
    on(1),
    on(1, { engine: "gemini", cited }),
    on(2),
    on(3),
    on(3, { engine: "gemini", cited }),
  ];
  expect(stretches(days(3))).toEqual([1, 1, 1]);
  expect(stretches(days(9))).toEqual([1, 2, 3]);
  expect(drawLine(days(3), { to: "2026-01-28" })[1].missingEngines).toEqual(["gemini"]);
});

test("a model that changed during an engine's day off still breaks the line", () => {
  expect(
    stretches([on(1), on(1, { engine: "gemini" }), on(2), on(3), on(3, { engine: "gemini", pin: "b" })]),
  ).toEqual([1, 1, 2]);
});
