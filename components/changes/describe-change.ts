import type { Change, Comparison, Verdict } from "@/lib/changes/change-schema";
import { engineLabel } from "@/lib/engines/catalog";
import { formatCount, formatList, formatPercent, plural } from "@/lib/format";
import { MIN_COMPARABLE } from "@/lib/stats/difference";

/** How a figure is written: a share in percent and points, or a score from 0 to 1. */
export type Scale = "share" | "score";

/** Beyond this many more samples, nobody would go on asking. */
const MOST_SAMPLES_WORTH_IT = 500;

/** Small shares keep a decimal, so that the end of an interval never rounds to the 0 that it excludes. */
export function formatSigned(value: number, scale: Scale = "share"): string {
  const size = Math.abs(scale === "share" ? value * 100 : value);
  const [unit, digits] = scale === "share" ? [1, 0] : [0.01, 2];
  if (size < 1e-6) return (0).toFixed(digits);
  const text = size < unit * 0.95 ? Math.max(size, unit / 10).toFixed(digits + 1) : size.toFixed(digits);
  return `${value < 0 ? "−" : "+"}${text}`;
}

export function formatDifference(value: number, scale: Scale = "share"): string {
  const signed = formatSigned(value, scale);
  if (scale === "score") return signed;
  return `${signed} ${signed.slice(1) === "1" ? "pt" : "pts"}`;
}

export function formatDifferenceRange(
  { ciLower, ciUpper }: Pick<Change, "ciLower" | "ciUpper">,
  scale?: Scale,
): string {
  return `${formatSigned(ciLower, scale)} to ${formatSigned(ciUpper, scale)}`;
}

function describeNoise({ moreSamples }: Change): string {
  if (moreSamples === null) return "";
  if (moreSamples > MOST_SAMPLES_WORTH_IT)
    return ` A difference this small would take over ${MOST_SAMPLES_WORTH_IT} more samples of each question to settle.`;
  return ` About ${plural(moreSamples, "more sample")} of each question, in each period, would settle it.`;
}

function describeShortage({ before, after }: Change): string {
  if (before.allChecks === 0) return "The earlier period has no answers to compare with.";
  if (after.allChecks === 0) return "The later period has no answers.";
  if (after.checks === 0)
    return "The periods have no question in common that gives this figure under one model.";
  return `Only ${formatCount(before.checks)} earlier and ${formatCount(after.checks)} later answers can be compared. A verdict needs ${MIN_COMPARABLE} of each.`;
}

/** With a decimal where whole percents would not add up to the difference that stands beside them. */
function formatEnds({ before, after }: Change, scale: Scale): string[] {
  const [first, last] = [before.value ?? 0, after.value ?? 0];
  const percent = (share: number) => Math.round(share * 100);
  const addsUp = Math.abs(percent(last) - percent(first)) === percent(Math.abs(last - first));
  return [first, last].map((value) => {
    if (scale === "score") return value.toFixed(addsUp ? 2 : 3);
    return addsUp ? formatPercent(value) : `${(value * 100).toFixed(1)}%`;
  });
}

/** The verdict as a plain sentence or two. */
export function describeChange(change: Change, scale: Scale = "share"): string {
  const [before, after] = formatEnds(change, scale);
  const span = `from ${before} to ${after}`;
  const moved =
    change.difference === null ? "" : before === after ? `It stayed at ${after}. ` : `It went ${span}. `;
  const direction = (change.difference ?? 0) > 0 ? "rose" : "fell";
  switch (change.verdict) {
    case "improved":
    case "declined":
      return `It ${direction} ${span} with the same model and the same questions. That is more than chance explains.`;
    case "within_noise":
      return `${moved}${before === after ? "No change stands out from chance." : "Chance alone could explain that."}${describeNoise(change)}`;
    case "insufficient_data":
      return describeShortage(change);
    case "model_changed":
      return `${moved}The model changed between the periods, so this says nothing about your site.`;
    case "prompt_changed":
      return `${moved}The prompt changed between the periods, so this says nothing about your site.`;
    case "model_unknown":
      return `${moved}These imported answers name no model, so a change of model cannot be ruled out.`;
  }
}

/** The verdict over all engines, as a headline. */
export function describeOverall({ overall: { verdict, difference } }: Comparison): string {
  const size = formatDifference(difference ?? 0);
  switch (verdict) {
    case "improved":
      return `You improved by ${size.slice(1)} under the same models.`;
    case "declined":
      return `You lost ${size.slice(1)} under the same models.`;
    case "within_noise":
      return "No change stands out from chance.";
    case "insufficient_data":
      return "Too few answers can be compared for a verdict.";
    case "model_changed":
    case "prompt_changed":
      return `The ${verdict === "model_changed" ? "model" : "prompt"} changed, so there is no verdict on your site.`;
    case "model_unknown":
      return "These answers name no model, so there is no verdict on your site.";
  }
}

const LEFT_OUT_BECAUSE: Partial<Record<Verdict, string>> = {
  model_changed: "model changed",
  prompt_changed: "prompt changed",
  model_unknown: "model not known",
};

/** "ChatGPT (model changed) and Gemini (nothing to compare)" */
export function listLeftOut(leftOut: Comparison["leftOut"]): string {
  return formatList(
    leftOut.map(
      ({ engine, verdict }) =>
        `${engineLabel(engine)} (${LEFT_OUT_BECAUSE[verdict] ?? "nothing to compare"})`,
    ),
  );
}
