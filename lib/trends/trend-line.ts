import { daysBetween, today } from "@/lib/days";
import { sumOf } from "@/lib/stats/sum";
import { compareEngines } from "./engine-order";
import { poolRates } from "./rate";
import type { LinePoint, Rate, TrendFilter } from "./trend-schema";

/** An engine's completed checks of one day. */
export type EngineDay = Pick<Rate, "checks" | "cited" | "modelPins" | "promptVersions"> & {
  day: string;
  engine: string;
  failed: number;
};

export interface DraftPoint {
  point: Omit<LinePoint, "clusteredCi">;
  missingEngines: string[];
  /** What the point is made of. */
  days: EngineDay[];
}

/** The most that a line may move merely because an engine dropped out or came back. */
const LARGEST_MIX_EFFECT = 0.05;

const isSameList = (a: string[], b: string[]) =>
  a.length === b.length && a.every((item, index) => item === b[index]);

const isSameSetUp = (a: EngineDay, b: EngineDay) =>
  isSameList(a.modelPins, b.modelPins) && isSameList(a.promptVersions, b.promptVersions);

/** Cuts the days into steps, and within a step wherever an engine's model or prompt is not its last one. */
function cutIntoSteps(days: readonly EngineDay[], stepOf: (day: string) => number) {
  const latest = new Map<string, EngineDay>();
  const steps: { step: number; isNewSetUp: boolean; days: EngineDay[] }[] = [];
  for (const [day, ofDay] of Map.groupBy(days, ({ day }) => day)) {
    let isNewSetUp = false;
    for (const one of ofDay) {
      isNewSetUp ||= !isSameSetUp(latest.get(one.engine) ?? one, one);
      latest.set(one.engine, one);
    }
    const last = steps.at(-1);
    const step = stepOf(day);
    if (last?.step === step && !isNewSetUp) last.days.push(...ofDay);
    else steps.push({ step, isNewSetUp, days: ofDay });
  }
  return steps;
}

/**
 * One line through the given days, oldest first, by day or in weeks counted back from `to`.
 *
 * A new stretch starts after a step without answers and at a new model or prompt. One engine's absence
 * starts one only if it would move the line by itself, as it does when that engine's rate is unlike the rest.
 */
export function drawLine(
  days: readonly EngineDay[],
  { step, to: end = today() }: Pick<TrendFilter, "step" | "to">,
): DraftPoint[] {
  const stepDays = step === "week" ? 7 : 1;
  const usualRates = new Map(
    [...Map.groupBy(days, ({ engine }) => engine)].map(([engine, all]) => [engine, poolRates(all).rate ?? 0]),
  );
  const rateFromMix = (some: readonly EngineDay[]) =>
    sumOf(some, ({ engine, checks }) => checks * (usualRates.get(engine) ?? 0)) /
    sumOf(some, ({ checks }) => checks);
  const engines = [...usualRates.keys()].sort(compareEngines);

  let stretch = 0;
  return cutIntoSteps(days, (day) => Math.floor(daysBetween(day, end) / stepDays)).map(
    (current, index, steps) => {
      const last = steps[index - 1];
      const continues =
        last?.step === current.step + 1 &&
        !current.isNewSetUp &&
        Math.abs(rateFromMix(current.days) - rateFromMix(last.days)) <= LARGEST_MIX_EFFECT;
      if (!continues) stretch++;
      return {
        // A spread would be several times as slow, and a year has thousands of points.
        point: Object.assign(poolRates(current.days), {
          stretch,
          day: current.days[0]?.day ?? end,
          lastDay: current.days.at(-1)?.day ?? end,
          failed: sumOf(current.days, ({ failed }) => failed),
        }),
        missingEngines: engines.filter((engine) => !current.days.some((one) => one.engine === engine)),
        days: current.days,
      };
    },
  );
}
