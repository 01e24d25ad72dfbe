import Link from "next/link";
import { describeOverall, listLeftOut } from "@/components/changes/describe-change";
import { useNothingEarlier } from "@/components/changes/use-nothing-earlier";
import { VerdictBadge } from "@/components/changes/verdict-badge";
import { useReportLink } from "@/components/filters/filter-context";
import { EngineLabel } from "@/components/ui/engine-label";
import { Loaded } from "@/components/ui/loaded";
import type { FigureComparison } from "@/lib/changes/change-schema";
import { formatDays } from "@/lib/format";
import { useComparison } from "./use-comparison";

function Heading({ label, children }: { label: string; children: string }) {
  return (
    <>
      <h2 className="text-[13px] text-muted">{label}</h2>
      <p className="mt-1 text-pretty font-semibold text-base">{children}</p>
    </>
  );
}

function NothingEarlier() {
  const { title, description, next } = useNothingEarlier();
  return (
    <>
      <Heading label="Change">{`${title}.`}</Heading>
      <p className="mt-2 text-[13px] text-muted">{description}</p>
      <Link className="link mt-1 inline-block text-[13px]" href={next.href}>
        {next.label}
      </Link>
    </>
  );
}

function Verdicts({ comparison }: { comparison: FigureComparison }) {
  const link = useReportLink();
  const { before, data, leftOut } = comparison;
  return (
    <>
      <Heading label={`Against ${formatDays(before)}`}>{describeOverall(comparison)}</Heading>
      <ul className="mt-3 grid gap-x-6 gap-y-1.5 text-[13px] sm:grid-cols-2">
        {data.map((change) => (
          <li key={change.engine} className="grid grid-cols-[6rem_auto] items-center justify-start gap-2">
            <EngineLabel engine={change.engine} />
            <VerdictBadge change={change} />
          </li>
        ))}
      </ul>
      <p className="mt-3 text-muted text-xs">
        {leftOut.length > 0 && `The verdicts over all engines leave out ${listLeftOut(leftOut)}. `}
        <Link className="link whitespace-nowrap" href={link("/changes")}>
          See what moved
        </Link>
      </p>
    </>
  );
}

/** Did we improve, or did the model change? Overall, and for each engine. */
export function VerdictSummary() {
  return (
    <section aria-label="Verdict" className="p-4 max-lg:border-t sm:p-5 lg:border-l">
      <Loaded query={useComparison()} skeleton="h-32">
        {(comparison) =>
          comparison.overall.before.allChecks > 0 ? <Verdicts comparison={comparison} /> : <NothingEarlier />
        }
      </Loaded>
    </section>
  );
}
