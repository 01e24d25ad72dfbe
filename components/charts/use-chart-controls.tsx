import { useState } from "react";
import { SegmentedControl } from "@/components/ui/segmented-control";
import type { Period } from "@/lib/changes/change-schema";
import { lengthOf } from "@/lib/changes/periods";

const STEPS = [
  { value: "day", label: "Day" },
  { value: "week", label: "Week" },
] as const;

const VIEWS = [
  { value: "chart", label: "Chart" },
  { value: "table", label: "Table" },
] as const;

/** From this many days on there are enough weeks for a line, and weeks are the default. */
const WEEKLY_FROM_DAYS = 35;

export type ChartView = (typeof VIEWS)[number]["value"];

/** By day or by week, as a chart or as a table. `controls` go in the head of the chart's Card. */
export function useChartControls(days: Period) {
  const [view, setView] = useState<ChartView>("chart");
  const [chosenStep, setStep] = useState<(typeof STEPS)[number]["value"]>();
  const step = chosenStep ?? (lengthOf(days) >= WEEKLY_FROM_DAYS ? "week" : "day");
  const controls = (
    <>
      <SegmentedControl label="One point for each" value={step} options={STEPS} onValueChange={setStep} />
      <SegmentedControl label="Show the trends as" value={view} options={VIEWS} onValueChange={setView} />
    </>
  );
  return { step, view, controls };
}
