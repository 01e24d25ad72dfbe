import Link from "next/link";
import { describeOverall, listLeftOut } from "@/components/changes/describe-change";
import { VerdictBadge } from "@/components/changes/verdict-badge";
import { useReportLink } from "@/components/filters/filter-context";
import { EngineLabel } from "@/components/ui/engine-label";
import { Loaded } from "@/components/ui/loaded";
import { formatDays } from "@/lib/format";
import { useComparison } from "./use-comparison";

/** Did we improve, or did the model change? Overall, and for each engine. */
export function VerdictSummary() {
  const link = useReportLink();
  return (
    <section aria-label="Verdict" className="p-4 max-lg:border-t sm:p-5 lg:border-l">
      <Loaded query={useComparison()} skeleton="h-32">
        {(comparison) => {
          const { before, overall, data, leftOut } = comparison;
          const hasEarlier = overall.before.allChecks > 0;
          return (
            <>
              <h2 className="text-[13px] text-muted">Against {formatDays(before)}</h2>
              <p className="mt-1 text-pretty font-semibold text-base">
                {hasEarlier ? describeOverall(comparison) : "No earlier answers to compare with."}
              </p>
              {hasEarlier && (
                <ul className="mt-3 grid gap-x-6 gap-y-1.5 text-[13px] sm:grid-cols-2">
                  {data.map((change) => (
                    <li
                      key={change.engine}
                      className="grid grid-cols-[6rem_auto] items-center justify-start gap-2"
                    >
                      <EngineLabel engine={change.engine} />
                      <VerdictBadge change={change} />
                    </li>
                  ))}
                </ul>
              )}
              <p className="mt-3 text-muted text-xs">
                {!hasEarlier &&
                  "Verdicts appear once the period before has answers too. Try a shorter period. "}
                {leftOut.length > 0 && `The verdicts over all engines leave out ${listLeftOut(leftOut)}. `}
                <Link className="link" href={link("/changes")}>
                  {hasEarlier ? "See what moved" : "Compare other dates"}
                </Link>
              </p>
            </>
          );
        }}
      </Loaded>
    </section>
  );
}
