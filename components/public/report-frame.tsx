import { Braces, Download } from "lucide-react";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { ReportName } from "@/db/vocabulary";
import { formatDay, formatDays, formatMoment } from "@/lib/format";
import { REPORT_TITLES, reportAddresses } from "@/lib/reports/addresses";
import type { EditionEntry } from "@/lib/reports/list-editions";
import type { Reports } from "@/lib/reports/report-schema";
import { Prose, Section, TitleBlock } from "./article";
import { EditionList } from "./edition-list";
import { PublicFrame } from "./public-frame";
import { editionName } from "./wording";

interface ReportFrameProps {
  name: ReportName;
  report: Reports[ReportName];
  editions: EditionEntry[];
  /** This Citegauge's public address. */
  origin: string;
  children: ReactNode;
}

const DOWNLOAD = "link inline-flex items-center gap-1.5 py-1";

/** What both reports have around their findings: title, dateline, downloads, method, citation and editions. */
export function ReportFrame({ name, report, editions, origin, children }: ReportFrameProps) {
  const { edition, period, generatedAt, methodology, methodologyVersion } = report;
  const [addresses, live] = [reportAddresses(name, edition), reportAddresses(name)];
  const methodPath = `/methodology/${methodologyVersion}`;
  return (
    <PublicFrame open={live.page}>
      <TitleBlock
        kicker={`${REPORT_TITLES[name]} · ${editionName(edition)}`}
        title={report.headline}
        lede={report.summary}
      >
        <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2 text-[13px] text-muted">
          <p className="flex flex-wrap gap-x-4 gap-y-1">
            {period && <span className="font-medium text-ink">Covers {formatDays(period)}</span>}
            <span>
              {edition ? "Frozen" : "Computed"}{" "}
              <time dateTime={generatedAt}>{formatMoment(generatedAt)}</time>
            </span>
            <a href={methodPath} className="link">
              Method {methodologyVersion}
            </a>
          </p>
          <p className="flex gap-4 print:hidden">
            <a href={addresses.csv} className={DOWNLOAD}>
              <Download /> CSV
            </a>
            <a href={addresses.json} className={DOWNLOAD}>
              <Braces /> JSON
            </a>
          </p>
        </div>
        {edition && (
          <Notice>
            This edition never changes. For today's figures, read the{" "}
            <a href={live.page} className="link">
              live report
            </a>
            .
          </Notice>
        )}
      </TitleBlock>

      {children}

      <Section id="method" title="What this measures">
        <Prose>
          {methodology}{" "}
          <a href={`${methodPath}#${name}`} className="link">
            Read the full method
          </a>
          .
        </Prose>
      </Section>

      {period && (
        <Section id="cite" title="How to cite it">
          <p className="wrap-anywhere select-all rounded-lg bg-subtle px-5 py-4 text-[15px] leading-relaxed">
            Citegauge, “{REPORT_TITLES[name]}”,{" "}
            {edition ? editionName(edition) : `as of ${formatDay(generatedAt)}`}, methodology{" "}
            {methodologyVersion}. <span className="inline-block">{origin + addresses.page}</span>
          </p>
          {!edition && (
            <Prose>
              This page changes as data arrives. For figures that stay put, cite a monthly edition.
            </Prose>
          )}
        </Section>
      )}

      <Section id="editions" title="Monthly editions">
        <EditionList editions={editions.filter(({ report }) => report === name)} open={edition} />
      </Section>
    </PublicFrame>
  );
}
