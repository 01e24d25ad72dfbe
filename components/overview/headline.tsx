import Link from "next/link";
import type { Scale } from "@/components/changes/describe-change";
import { VerdictBadge } from "@/components/changes/verdict-badge";
import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { formatShare } from "@/components/figures/share";
import { Stat } from "@/components/figures/stat";
import { useReportLink } from "@/components/filters/filter-context";
import { useSite } from "@/components/sites/site-context";
import { Card } from "@/components/ui/card";
import type { Change } from "@/lib/changes/change-schema";
import { formatCount, formatPercent, formatRange, NO_VALUE, plural } from "@/lib/format";
import type { Interval } from "@/lib/stats/wilson";
import type { Summary } from "@/lib/trends/trend-schema";
import { SpendStat } from "./spend-stat";
import { useVerdicts } from "./use-comparison";
import { VerdictSummary } from "./verdict-summary";

function formatScore(value: number | null, { lower, upper }: Interval) {
  return { value: value?.toFixed(2) ?? NO_VALUE, range: `${lower.toFixed(2)}–${upper.toFixed(2)}` };
}

function StatVerdict({ change, scale }: { change: Change | undefined; scale?: Scale }) {
  return (
    change && (
      <div className="mt-1">
        <VerdictBadge change={change} scale={scale} />
      </div>
    )
  );
}

function Stats({ summary }: { summary: Summary }) {
  const { checks, cited, mentionTypes, competitorMentions } = summary;
  const hasCompetitors = useSite().site.competitors.length > 0;
  const verdicts = useVerdicts()?.figures;
  const link = useReportLink();
  return (
    <div className="grid grid-cols-2 gap-x-3 gap-y-5 border-t p-4 sm:grid-cols-3 sm:px-5 xl:grid-cols-6">
      <Stat
        basis={summary}
        label="Recommended"
        meaning="The share of answers that put you forward as the pick, overall or for a stated need."
        {...formatShare(mentionTypes.recommended, checks)}
      >
        <StatVerdict change={verdicts?.recommended} />
      </Stat>
      <Stat
        basis={summary}
        label="Share of voice"
        meaning="Answers that name you, as a share of the same count summed over you and your competitors."
        {...formatShare(cited, hasCompetitors ? cited + competitorMentions : 0)}
      >
        {hasCompetitors ? (
          <StatVerdict change={verdicts?.shareOfVoice} />
        ) : (
          <Link className="link text-xs" href={link("/competitors")}>
            Needs a competitor
          </Link>
        )}
      </Stat>
      <Stat
        basis={summary}
        label="Position"
        meaning="Where your first mention stands on average, from 0 at the top of the answer to 1 at the bottom. Lower is better."
        {...formatScore(summary.avgPosition, summary.avgPositionCi)}
      >
        <StatVerdict change={verdicts?.position} scale="score" />
      </Stat>
      <Stat
        basis={summary}
        label="Prominence"
        meaning="The rate and the position in one figure: 1 if every answer opens with you, 0 if none names you. Higher is better."
        {...formatScore(summary.prominence, summary.prominenceCi)}
      >
        <StatVerdict change={verdicts?.prominence} scale="score" />
      </Stat>
      <Stat
        basis={summary}
        label="Negative"
        meaning="The share of answers that speak against you on balance. They count in the citation rate too."
        {...formatShare(mentionTypes.negative, checks)}
      />
      <SpendStat summary={summary} />
    </div>
  );
}

export function Headline({ summary }: { summary: Summary }) {
  const { site } = useSite();
  const link = useReportLink();
  const { checks, cited, failed, branded } = summary;
  const verdict = useVerdicts()?.overall;
  return (
    <Card>
      <div className="grid lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
        <section aria-label="Citation rate" className="p-4 sm:p-5">
          <h2 className="text-[13px] text-muted">Citation rate{branded && " on branded questions"}</h2>
          <div className="mt-1 flex flex-wrap items-baseline gap-x-3 gap-y-1">
            <span className="font-semibold text-5xl tabular-nums tracking-tighter">
              {formatPercent(summary.rate)}
            </span>
            <span className="flex flex-wrap items-center gap-x-2 gap-y-1">
              {checks > 0 && (
                <IndicativeBadge
                  range={formatRange(summary)}
                  clustered={summary.clusteredCi}
                  basis={summary}
                />
              )}
              {verdict && <VerdictBadge change={verdict} />}
            </span>
          </div>
          <p className="wrap-anywhere mt-2">
            {checks === 0 ? (
              "No check gave an answer."
            ) : (
              <>
                {site.name} is named or cited in{" "}
                <Link className="link whitespace-nowrap" href={link("/answers", { status: "completed" })}>
                  {formatCount(cited)} of {plural(checks, "answer")}
                </Link>
                .
              </>
            )}
          </p>
          <p className="mt-1 text-[13px] text-muted">
            {failed === 0 ? (
              "No check failed."
            ) : (
              <>
                <Link className="link" href={link("/answers", { status: "failed" })}>
                  {plural(failed, "failed check")}
                </Link>{" "}
                {failed === 1 ? "is" : "are"} left out.
              </>
            )}
            {branded && " These questions name the brand, so expect a high rate."}
          </p>
        </section>
        {checks > 0 && <VerdictSummary />}
      </div>
      {checks > 0 && <Stats summary={summary} />}
    </Card>
  );
}
