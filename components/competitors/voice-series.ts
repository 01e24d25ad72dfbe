import { formatDays } from "@/lib/format";
import type { VoicePoint } from "@/lib/insights/insight-schema";

/** Okabe and Ito's hues, apart from the accent. Each has its own dashes too, so that colour is never the only sign. */
const RIVAL_LOOKS = [
  { color: "var(--engine-claude)", dashes: undefined },
  { color: "var(--engine-chatgpt)", dashes: "7 3" },
  { color: "var(--engine-gemini)", dashes: "2 3" },
  { color: "var(--engine-openrouter)", dashes: "9 3 2 3" },
  { color: "var(--engine-local)", dashes: "4 4" },
];
const OWN_LOOK = { color: "var(--color-accent)", dashes: undefined };

export const RIVALS_DRAWN = RIVAL_LOOKS.length;

export interface Series {
  key: string;
  name: string;
  isOwn: boolean;
  color: string;
  dashes: string | undefined;
}

/** One day or week, with a point for each series in their order. */
export interface Step {
  day: string;
  lastDay: string;
  /** Steps are joined by a line only where this is the same. */
  stretch: string;
  points: VoicePoint[];
}

export function toSeries(points: readonly VoicePoint[]): Series[] {
  return points
    .filter(({ day }) => day === points[0]?.day)
    .map(({ competitorId, name }, index) => ({
      key: competitorId ?? "own",
      name,
      isOwn: competitorId === null,
      ...(RIVAL_LOOKS[index - 1] ?? OWN_LOOK),
    }));
}

/** A step whose answers name no brand has no shares, so it is a gap like one without answers. */
export function toSteps(points: readonly VoicePoint[]): Step[] {
  let gaps = 0;
  return [...Map.groupBy(points, ({ day }) => day).values()].flatMap((ofDay) => {
    const [first] = ofDay;
    if (first?.mentions)
      return { day: first.day, lastDay: first.lastDay, stretch: `${first.stretch}.${gaps}`, points: ofDay };
    gaps++;
    return [];
  });
}

export function formatStep({ day, lastDay }: Step): string {
  return formatDays({ from: day, to: lastDay });
}

export const rangeOf = (point: VoicePoint) => ({
  ciLower: point.shareOfVoiceCiLower,
  ciUpper: point.shareOfVoiceCiUpper,
});
