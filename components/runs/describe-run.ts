import { engineLabel } from "@/lib/engines/catalog";
import { formatCount, formatList, plural } from "@/lib/format";
import type { Run } from "@/lib/runs/run-schema";

export interface FailureCause {
  code: string;
  message: string;
  engines: string[];
  checks: number;
  stopped: boolean;
}

/** The counts of the checks that the run is about. */
export const progressOf = (run: Run) => run.bridge ?? run;

const countEnded = ({ completed, failed, cancelled }: Run["gaps"]) => completed + failed + cancelled;

export const endedChecks = (run: Run) => countEnded(progressOf(run)) + countEnded(run.gaps);

export const plannedChecks = (run: Run) => progressOf(run).planned + run.gaps.planned;

export const isAskingGaps = ({ gaps }: Run) => countEnded(gaps) < gaps.planned;

function describeGaps({ planned, completed }: Run["gaps"]): string {
  const checks = plural(planned, "gap check");
  return completed === planned ? checks : `${formatCount(completed)} of ${checks}`;
}

/** "40 of 48 answers, 6 failed, 2 cancelled" */
export function describeOutcome(run: Run): string {
  const { planned, completed, failed, cancelled } = progressOf(run);
  const answers = plural(planned, "answer");
  return [
    completed === planned ? answers : `${formatCount(completed)} of ${answers}`,
    failed > 0 && `${formatCount(failed)} failed`,
    cancelled > 0 && `${formatCount(cancelled)} cancelled`,
    run.gaps.planned > 0 && describeGaps(run.gaps),
  ]
    .filter(Boolean)
    .join(", ");
}

/** A cause that several engines share, such as the budget, becomes one. Those that stopped calls come first. */
export function failureCauses({ failures }: Pick<Run, "failures">): FailureCause[] {
  const causes = new Map<string, FailureCause>();
  for (const { engine, checks, ...failure } of failures) {
    const cause = causes.get(failure.message) ?? { ...failure, engines: [], checks: 0 };
    causes.set(failure.message, {
      ...cause,
      engines: [...new Set([...cause.engines, engine])],
      checks: cause.checks + checks,
    });
  }
  return [...causes.values()].sort((a, b) => Number(b.stopped) - Number(a.stopped));
}

export const listEngines = (engines: readonly string[]) => formatList(engines.map(engineLabel));

/** Where an admin removes a cause that stopped calls. */
export function fixFor({ code }: FailureCause): { href: string; label: string } {
  return code === "budget"
    ? { href: "/admin/settings", label: "Raise the budget" }
    : { href: "/admin/engines", label: "Open engine settings" };
}

export const answersPath = ({ siteId, id, origin }: Run) =>
  `/sites/${siteId}/answers?runId=${id}&origin=${origin}&range=all`;
