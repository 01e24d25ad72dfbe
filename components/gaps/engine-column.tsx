import Link from "next/link";
import { useState } from "react";
import { AnswerText } from "@/components/answers/answer-text";
import { CheckResult } from "@/components/answers/check-result";
import { marksOf } from "@/components/answers/marks";
import { useCheck } from "@/components/answers/use-check";
import { useReportLink } from "@/components/filters/filter-context";
import { EngineLabel } from "@/components/ui/engine-label";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import type { Check } from "@/lib/checks/check-schema";
import { engineLabel } from "@/lib/engines/catalog";

function Answer({ check }: { check: Check }) {
  const query = useCheck(check.id);
  return (
    <QueryState query={query} loading={<Skeleton className="h-40" />}>
      {({ calls, evidenceId, findings, status, failureMessage }) =>
        status === "completed" ? (
          <AnswerText
            text={calls.find(({ id }) => id === evidenceId)?.responseFull ?? ""}
            marks={marksOf(findings)}
          />
        ) : (
          <p className="wrap-anywhere text-muted">{failureMessage ?? "There is no answer."}</p>
        )
      }
    </QueryState>
  );
}

function labelOf(check: Check, all: readonly Check[]): string {
  if (check.purpose === "gap") return "Asked again";
  const tracked = all.filter(({ purpose }) => purpose === "tracked");
  return tracked.length > 1 ? `Answer ${tracked.indexOf(check) + 1}` : "Answer";
}

/** One engine's results for a question, and the answer of the one that is chosen: at first the newest. */
export function EngineColumn({ engine, checks }: { engine: string; checks: Check[] }) {
  const link = useReportLink();
  const [chosenId, choose] = useState<string>();
  const chosen =
    checks.find(({ id }) => id === chosenId) ??
    checks.findLast(({ status }) => status === "completed") ??
    checks[0];
  if (!chosen) return null;
  return (
    <div className="row-span-4 grid min-w-0 grid-cols-1 grid-rows-subgrid gap-0 rounded-lg border text-[13px]">
      <h3 className="px-3 pt-2.5 font-medium">
        <EngineLabel engine={engine} />
      </h3>
      <div className="border-b p-1.5">
        {checks.map((check) => (
          <button
            key={check.id}
            type="button"
            aria-pressed={check.id === chosen.id}
            onClick={() => choose(check.id)}
            className="flex min-h-7 w-full flex-wrap items-center justify-between gap-x-2 rounded-md px-1.5 py-1 text-left text-xs hover:bg-subtle aria-pressed:bg-subtle"
          >
            {labelOf(check, checks)}
            {/* The column has room for “Cited” only where it explains a mention that the text may lack. */}
            <CheckResult
              check={{
                ...check,
                sourceType: check.mentionType === "mentioned" ? check.sourceType : null,
                nearMiss: null,
              }}
            />
          </button>
        ))}
      </div>
      <article
        aria-label={`${engineLabel(engine)}'s answer`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
        tabIndex={0}
        className="max-h-56 overflow-y-auto p-3 focus-visible:-outline-offset-2 sm:max-h-80"
      >
        <Answer check={chosen} />
      </article>
      <p className="border-t px-3 py-2 text-xs">
        <Link href={link(`/answers/${chosen.id}`)} prefetch={false} className="link">
          Sources and evidence
        </Link>
      </p>
    </div>
  );
}
