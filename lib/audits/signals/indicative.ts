import type { AnswerVerdict } from "@/db/vocabulary";
import { formatList, plural } from "@/lib/format";
import { wilson } from "@/lib/stats/wilson";
import type { Finding, Signal } from "../audit-schema";
import type { IndicativeId } from "../catalog";
import type { SampleRow } from "../require-audit";

const PASS_FROM = 0.5;
const OTHERS_SHOWN = 15;

const MISSES: Partial<Record<AnswerVerdict, string>> = {
  unknown: "showed no knowledge of it",
  echo: "only repeated the name",
  guess: "guessed",
  wrong_category: "described something else",
};

const WORDING: Record<IndicativeId, { hit: AnswerVerdict; did: string; fix: string }> = {
  geo_cold_recall: {
    hit: "recalled",
    did: "The model knew what the site is",
    fix: "Say plainly what you are, in the same words, on your site and wherever others describe you. Models learn this in training, so a change shows only in later models.",
  },
  category_share_of_voice: {
    hit: "named",
    did: "The model named the brand among the leaders",
    fix: "Earn a place in the reviews, comparisons and directories of your category, beside the brands that were named.",
  },
};

/** A signal with no figure from a model. */
export function plainSignal(finding: Finding, confidence: Signal["confidence"]): Signal {
  return {
    ...{ pages: [], points: null, weight: null, ...finding, confidence },
    ...{ modelPin: null, modelPins: [], promptVersion: null, others: [], evidenceIds: [] },
    ...{ n: confidence === "indicative" ? 0 : null, rate: null, ciLower: null, ciUpper: null },
  };
}

/** The most frequent first. Names that differ only by case are one. */
function tally(names: readonly string[]): Signal["others"] {
  return Array.from(Map.groupBy(names, (name) => name.toLowerCase()).values(), (same) => ({
    name: same[0] ?? "",
    answers: same.length,
  })).sort((a, b) => b.answers - a.answers);
}

function describeMisses(answered: readonly SampleRow[]): string {
  const misses = tally(answered.flatMap(({ verdict }) => (verdict && MISSES[verdict]) ?? []));
  if (misses.length === 0) return "";
  return ` It ${formatList(misses.map(({ name, answers }) => (answered.length > 1 ? `${name} in ${answers}` : name)))}.`;
}

/** Failed calls are in no denominator. */
export function indicativeSignal(id: IndicativeId, samples: readonly SampleRow[]): Signal {
  const evidenceIds = samples.flatMap(({ evidenceId }) => evidenceId ?? []);
  const notMeasured = (found: string, fix: string) => ({
    ...plainSignal({ id, result: "not_measured", found, fix }, "indicative"),
    evidenceIds,
  });
  const answered = samples.filter(({ verdict }) => verdict !== null);
  const n = answered.length;
  if (n === 0)
    return notMeasured(
      `No call gave an answer. ${samples[0]?.failure ?? ""}`.trim(),
      "Audit again once the engine can answer.",
    );
  // Counting only the answers that can be judged would count only the misses.
  if (answered.some(({ verdict }) => verdict === "unverified"))
    return notMeasured(
      "The model described the site, but there is nothing to check that against.",
      "Add a category in the site's settings.",
    );

  const { hit, did, fix } = WORDING[id];
  const hits = answered.filter(({ verdict }) => verdict === hit).length;
  const result = hits / n >= PASS_FROM ? "pass" : hits > 0 ? "warn" : "fail";
  const failed = samples.length > n ? ` Not counted: ${plural(samples.length - n, "failed call")}.` : "";
  const found = `${did} in ${hits} of ${plural(n, "answer")}.${describeMisses(answered)}${failed}`;
  const modelPins = tally(answered.flatMap(({ modelPin }) => modelPin ?? [])).map(({ name }) => name);
  const { lower, upper } = wilson(hits, n);
  return {
    ...plainSignal({ id, result, found, fix: result === "pass" ? null : fix }, "indicative"),
    ...{ n, rate: hits / n, ciLower: lower, ciUpper: upper, modelPins, evidenceIds },
    modelPin: modelPins[0] ?? null,
    promptVersion: answered[0]?.promptVersion ?? null,
    others: tally(answered.flatMap(({ others }) => others)).slice(0, OTHERS_SHOWN),
  };
}
