import { describeOverall, listLeftOut } from "@/components/changes/describe-change";
import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { formatShare } from "@/components/figures/share";
import type { ClientReport } from "@/lib/client-reports/client-report-schema";
import { formatCount, formatDays, formatPercent, formatRange, plural } from "@/lib/format";

function Verdict({ comparison }: Pick<ClientReport, "comparison">) {
  const { before, overall, leftOut } = comparison;
  if (overall.before.allChecks === 0) return "The period before has no answers to compare with.";
  return (
    <>
      <strong className="font-medium text-ink">
        Against {formatDays(before)}: {describeOverall(comparison)}
      </strong>
      {leftOut.length > 0 && ` That leaves out ${listLeftOut(leftOut)}.`}
    </>
  );
}

export function Findings({ report: { site, summary, comparison, competitors } }: { report: ClientReport }) {
  const { checks, cited, mentionTypes, sourceTypes, competitorMentions } = summary;
  const voice = {
    label: "Share of voice",
    of: "of all tracked brands' mentions",
    part: cited,
    whole: cited + competitorMentions,
  };
  const figures = [
    {
      label: "Recommended",
      of: "of answers make you the pick",
      part: mentionTypes.recommended,
      whole: checks,
    },
    ...(competitors.data.length > 1 && voice.whole > 0 ? [voice] : []),
    { label: "Your page cited", of: "of answers cite your site", part: sourceTypes.url_cited, whole: checks },
    { label: "Negative", of: "of answers speak against you", part: mentionTypes.negative, whole: checks },
  ];
  return (
    <section className="break-inside-avoid space-y-5">
      <div className="space-y-2">
        <h2 className="wrap-anywhere text-balance font-semibold text-2xl leading-tight tracking-tight">
          {site.name} is named or cited in <span className="text-accent">{formatPercent(summary.rate)}</span>{" "}
          of AI answers
        </h2>
        <p className="text-pretty text-[15px] text-muted leading-relaxed">
          That is {formatCount(cited)} of {plural(checks, "answer")}. For the questions asked, the true rate
          most likely lies within <span className="whitespace-nowrap">{formatRange(summary)}</span>.{" "}
          {summary.branded && "These questions name the brand, so a high rate is to be expected. "}
          <Verdict comparison={comparison} />
        </p>
      </div>
      <dl className="grid grid-cols-2 gap-x-4 gap-y-5 rounded-lg border p-4 sm:auto-cols-fr sm:grid-flow-col sm:grid-cols-none">
        {figures.map(({ label, of, part, whole }) => {
          const { value, range } = formatShare(part, whole);
          return (
            <div key={label} className="flex flex-col items-start">
              <dt className="font-medium text-[13px]">{label}</dt>
              <dd className="font-semibold text-2xl tabular-nums tracking-tight">{value}</dd>
              <dd className="mb-1.5 grow text-muted text-xs">{of}</dd>
              <dd>
                <IndicativeBadge range={range} basis={summary} />
              </dd>
            </div>
          );
        })}
      </dl>
    </section>
  );
}
