import type { ReportName } from "@/db/vocabulary";
import { engineLabel } from "@/lib/engines/catalog";
import { formatCount, formatDays, formatPercent, plural } from "@/lib/format";
import { REPORT_TITLES } from "@/lib/reports/addresses";
import { clusteredRange } from "@/lib/reports/describe-state-of-ai";
import type { Reports, StateOfAi } from "@/lib/reports/report-schema";
import { editionName } from "./wording";

export const SHARE_IMAGE_SIZE = { width: 1200, height: 630 };

// The renderer knows no CSS variables. It would also fetch a font for any letter that its own lacks.
const [INK, MUTED, ACCENT, TRACK] = ["#ffffff", "#b4b2d4", "#a29dfb", "#2f2c5c"];

function EngineRates({ engines }: Pick<StateOfAi, "engines">) {
  return (
    <div style={{ display: "flex", gap: 28 }}>
      {engines.map((figures) => (
        <div
          key={figures.engine}
          style={{ display: "flex", flexDirection: "column", flex: 1, maxWidth: 340, gap: 8 }}
        >
          <div style={{ fontSize: 26 }}>{engineLabel(figures.engine)}</div>
          <div style={{ fontSize: 56, lineHeight: 1 }}>{formatPercent(figures.rate)}</div>
          <div style={{ display: "flex", height: 10, background: TRACK }}>
            <div style={{ width: `${(figures.rate ?? 0) * 100}%`, background: ACCENT }} />
          </div>
          <div style={{ fontSize: 21, color: MUTED }}>{`range ${clusteredRange(figures)}`}</div>
        </div>
      ))}
    </div>
  );
}

function sampleOf(report: Reports[ReportName]): string {
  return "engines" in report
    ? `${formatCount(report.totalChecks)} API answers for ${plural(report.totalSites, "site")}`
    : plural(report.pairedSites, "paired site");
}

export function ShareImage({ name, report }: { name: ReportName; report: Reports[ReportName] }) {
  const { period, headline, summary, methodologyVersion, edition } = report;
  const facts = period ? [sampleOf(report), formatDays(period), "~indicative"] : [];
  return (
    <div
      style={{
        ...SHARE_IMAGE_SIZE,
        display: "flex",
        flexDirection: "column",
        justifyContent: "space-between",
        padding: "52px 64px",
        background: "#17153a",
        color: INK,
      }}
    >
      <div style={{ display: "flex", justifyContent: "space-between", fontSize: 28 }}>
        <div style={{ color: ACCENT }}>{`${REPORT_TITLES[name]} · ${editionName(edition)}`}</div>
        <div>Citegauge</div>
      </div>
      <div style={{ fontSize: 66, lineHeight: 1.1, letterSpacing: -2 }}>{headline}</div>
      {"engines" in report && period ? (
        <EngineRates engines={report.engines} />
      ) : (
        <div style={{ fontSize: 30, lineHeight: 1.4 }}>{summary}</div>
      )}
      <div style={{ fontSize: 22, color: MUTED }}>
        {[...facts, `Method ${methodologyVersion}`].join(" · ")}
      </div>
    </div>
  );
}
