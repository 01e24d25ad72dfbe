import { pointsLost } from "@/components/audits/points-lost";
import { ResultBadge } from "@/components/audits/result-badge";
import { Score } from "@/components/audits/score";
import type { Audit } from "@/lib/audits/audit-schema";
import { signalLabel } from "@/lib/audits/catalog";
import { formatDay, plural } from "@/lib/format";
import { ReportSection } from "./report-section";

const FIXES_SHOWN = 4;

export function AuditSection({ audit: { score, signals, createdAt } }: { audit: Audit }) {
  const factors = signals.filter(({ weight, result }) => weight !== null && result !== "not_measured");
  const weak = factors
    .filter(({ result }) => result !== "pass")
    .sort((a, b) => pointsLost(b) - pointsLost(a));
  return (
    <ReportSection
      title="How ready the site is"
      lead={`The audit of ${formatDay(createdAt)} read the site as an AI crawler would. It passed ${factors.length - weak.length} of ${plural(factors.length, "factor")}.${weak.length > 0 ? " These cost the most points." : ""}`}
    >
      <div className="grid items-start gap-x-8 gap-y-4 sm:grid-cols-[8rem_1fr]">
        <Score label="Readiness score" score={score} />
        {weak.length > 0 && (
          <ul className="divide-y border-y text-[13px]">
            {weak.slice(0, FIXES_SHOWN).map(({ id, result, points, weight, found, fix }) => (
              <li key={id} className="wrap-anywhere break-inside-avoid space-y-0.5 py-2">
                <h3 className="flex items-center gap-3 font-semibold">
                  {signalLabel(id)}
                  <span className="ml-auto whitespace-nowrap font-normal text-muted text-xs tabular-nums">
                    {points} / {weight}
                  </span>
                  <ResultBadge result={result} />
                </h3>
                <p>
                  <span className="text-muted">{found}</span> {fix}
                </p>
              </li>
            ))}
          </ul>
        )}
      </div>
    </ReportSection>
  );
}
