import { and, eq, inArray } from "drizzle-orm";
import { db } from "@/db/client";
import { auditSamples } from "@/db/schema";
import type { Actor } from "@/lib/accounts/actor";
import { AppError } from "@/lib/errors";
import { formatList } from "@/lib/format";
import type { Audit, AuditComparison, Signal } from "./audit-schema";
import { getAudit } from "./get-audit";

type Change = AuditComparison["signals"][number]["change"];

const RANKS = { fail: 0, warn: 1, pass: 2, not_measured: Number.NaN };

function modelWarnings(before: Signal, after: Signal, isReworded: boolean): string[] {
  if (!before.n || !after.n) return [];
  const [was, is] = [before, after].map(({ modelPins }) => formatList(modelPins.toSorted()));
  const versions = before.promptVersion !== after.promptVersion;
  return [
    was !== is &&
      `The model differs: ${was}, then ${is}. A change may come from the model and not from the brand.`,
    versions && `The prompt version differs: ${before.promptVersion}, then ${after.promptVersion}.`,
    !versions && isReworded && "The question differs, because the site's settings changed in between.",
  ].filter((warning) => warning !== false);
}

function changeOf(before: Signal, after: Signal): Change {
  const measureOf = ({ rate, points, result }: Signal) => rate ?? points ?? RANKS[result];
  const difference = measureOf(after) - measureOf(before);
  if (Number.isNaN(difference)) return "not_comparable";
  if (difference === 0) return "same";
  const [low, high] = difference > 0 ? [before, after] : [after, before];
  if (low.ciUpper !== null && high.ciLower !== null && low.ciUpper >= high.ciLower) return "unclear";
  return difference > 0 ? "better" : "worse";
}

function scoreWarnings(before: Audit, after: Audit): string[] {
  if (before.score === null || after.score === null) return [];
  if (before.scoreVersion !== after.scoreVersion)
    return [
      `The score version differs: ${before.scoreVersion}, then ${after.scoreVersion}. The scores do not compare.`,
    ];
  const [was = [], is = []] = [before, after].map(({ pages }) =>
    pages.flatMap(({ url, problem }) => (problem ? [] : url)),
  );
  const shared = is.filter((url) => was.includes(url)).length;
  if (shared === was.length && shared === is.length) return [];
  return [`The audits scored different pages: ${was.length}, then ${is.length}, with ${shared} in common.`];
}

async function isReworded(auditIds: string[], signalId: string): Promise<boolean> {
  const prompts = await db
    .selectDistinct({ prompt: auditSamples.prompt })
    .from(auditSamples)
    .where(and(inArray(auditSamples.auditId, auditIds), eq(auditSamples.signalId, signalId)));
  return prompts.length > 1;
}

/** Two finished audits of one site, the earlier one first whichever way they are given. */
export async function compareAudits(actor: Actor, oneId: string, otherId: string): Promise<AuditComparison> {
  const [one, other] = await Promise.all([getAudit(actor, oneId), getAudit(actor, otherId)]);
  if (one.siteId !== other.siteId || one.id === other.id)
    throw new AppError("invalid_input", "Choose two different audits of one site.");
  if (!one.endedAt || !other.endedAt)
    throw new AppError("conflict", "An audit can be compared once it has finished.");
  const [before, after] = one.id < other.id ? [one, other] : [other, one];
  const sameVersion = before.scoreVersion === after.scoreVersion;

  const signals = after.signals.map(async (is): Promise<AuditComparison["signals"][number]> => {
    const { id } = is;
    const was = before.signals.find((signal) => signal.id === id);
    if (!was || (is.weight !== null && !sameVersion)) return { id, change: "not_comparable", warnings: [] };
    const warnings = is.n ? modelWarnings(was, is, await isReworded([before.id, after.id], id)) : [];
    return { id, change: warnings.length > 0 ? "not_comparable" : changeOf(was, is), warnings };
  });
  return {
    before,
    after,
    scoreChange:
      sameVersion && before.score !== null && after.score !== null ? after.score - before.score : null,
    warnings: scoreWarnings(before, after),
    signals: await Promise.all(signals),
  };
}
