import { ORIGIN_LABELS } from "@/components/figures/labels";
import { Logo } from "@/components/shell/logo";
import { Notice } from "@/components/ui/notice";
import type { ClientReport } from "@/lib/client-reports/client-report-schema";
import { formatDay, formatDays, plural } from "@/lib/format";
import { AuditSection } from "./audit-section";
import { describeScope } from "./describe-scope";
import { EnginesSection } from "./engines-section";
import { Findings } from "./findings";
import { MethodSection } from "./method-section";
import { OpportunitiesSection } from "./opportunities-section";
import { CompetitorsSection, SourcesSection } from "./ranking-sections";
import { TrendSection } from "./trend-section";

interface ReportDocumentProps {
  report: ClientReport;
  /** `h2` within a page that has a title of its own. */
  titleAs: "h1" | "h2";
}

/** Uses no hook, so that the server renders it for a reader and the browser for the preview. */
export function ReportDocument({ report, titleAs: Title }: ReportDocumentProps) {
  const { site, input, summary } = report;
  const origin = ORIGIN_LABELS[input.origin];
  return (
    <article className="space-y-9 border-y bg-surface px-4 py-6 shadow-card sm:rounded-lg sm:border sm:p-10 print:space-y-7 print:border-0 print:p-0 print:shadow-none">
      <header className="space-y-4">
        <div className="wrap-anywhere flex flex-wrap items-end justify-between gap-x-8 gap-y-2 border-ink border-b-2 pb-4">
          <div className="min-w-0 flex-1 basis-64">
            <p className="font-medium text-accent text-xs uppercase tracking-widest">AI visibility report</p>
            <Title className="mt-1 font-semibold text-3xl tracking-tight">{site.name}</Title>
            <p className="text-muted">{[site.displayDomain, ...describeScope(report)].join(" · ")}</p>
          </div>
          <div className="max-w-64 sm:text-right">
            <p className="font-medium">{formatDays(input)}</p>
            {input.preparedBy && <p className="text-muted">Prepared by {input.preparedBy}</p>}
          </div>
        </div>
        {input.origin !== "api" && (
          <Notice tone={input.origin === "sample" ? "warn" : "neutral"}>
            <strong className="font-medium">{origin.label}.</strong> {origin.meaning}
          </Notice>
        )}
      </header>

      {summary.checks === 0 ? (
        <p className="text-lg">
          This period has no answers to report on.
          {summary.failed > 0 && ` ${plural(summary.failed, "check")} failed.`}
        </p>
      ) : (
        <>
          <Findings report={report} />
          <EnginesSection report={report} />
          <TrendSection report={report} />
          <CompetitorsSection ranking={report.competitors} />
          <SourcesSection sources={report.sources} />
          <OpportunitiesSection opportunities={report.opportunities} />
        </>
      )}
      {report.audit && <AuditSection audit={report.audit} />}
      {summary.checks > 0 && <MethodSection report={report} />}

      <footer className="flex break-before-avoid items-center justify-between gap-4 border-t pt-4">
        <p className="text-muted text-xs">Figures as of {formatDay(report.generatedAt)}. Days are UTC.</p>
        <Logo />
      </footer>
    </article>
  );
}
