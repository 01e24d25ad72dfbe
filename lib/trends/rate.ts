import { sumOf } from "@/lib/stats/sum";
import { wilson } from "@/lib/stats/wilson";
import type { Rate } from "./trend-schema";

export function ratio(part: number, whole: number): number | null {
  return whole === 0 ? null : part / whole;
}

type Counts = Pick<Rate, "checks" | "cited" | "modelPins" | "promptVersions">;

export function toRate({ checks, cited, modelPins, promptVersions }: Counts): Rate {
  const { lower, upper } = wilson(cited, checks);
  return {
    checks,
    cited,
    rate: ratio(cited, checks),
    ciLower: lower,
    ciUpper: upper,
    confidence: "indicative",
    modelPins,
    promptVersions,
  };
}

/** The rate over all the checks of several rates. */
export function poolRates(rates: readonly Counts[]): Rate {
  const union = (key: "modelPins" | "promptVersions") => {
    const values = new Set<string>();
    for (const rate of rates) for (const value of rate[key]) values.add(value);
    return [...values].sort();
  };
  return toRate({
    checks: sumOf(rates, ({ checks }) => checks),
    cited: sumOf(rates, ({ cited }) => cited),
    modelPins: union("modelPins"),
    promptVersions: union("promptVersions"),
  });
}
