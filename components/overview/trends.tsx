import dynamic from "next/dynamic";
import Link from "next/link";
import { Timeline } from "@/components/changes/timeline";
import { useMarkers } from "@/components/changes/use-markers";
import type { ChartMarker } from "@/components/charts/markers";

import { type ChartPoint, chartDays, toTrendRows } from "@/components/charts/trend-rows";
import { TrendTable } from "@/components/charts/trend-table";
import { type ChartView, useChartControls } from "@/components/charts/use-chart-controls";
import { ExportButton } from "@/components/exports/export-button";
import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { RangeBar } from "@/components/figures/range-bar";
import { useFilter, useFiltered, useReportLink } from "@/components/filters/filter-context";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { engineColor } from "@/components/ui/engine-color";
import { EngineLabel } from "@/components/ui/engine-label";
import { Loaded } from "@/components/ui/loaded";
import type { Period } from "@/lib/changes/change-schema";
import { periodBefore } from "@/lib/changes/periods";
import { engineLabel } from "@/lib/engines/catalog";
import { formatCount, formatPercent, formatRange, plural } from "@/lib/format";
import type { PooledPoint, Summary, TrendPoint } from "@/lib/trends/trend-schema";

// The chart library is a third of the page's script, and the figures above it need not wait for it.
const TrendChart = dynamic(async () => (await import("@/components/charts/trend-chart")).TrendChart, {
  ssr: false,
});

/** What all the charts on the page share. */
interface Frame {
  view: ChartView;
  title: string;
  days: Period;
  markers: readonly ChartMarker[];
  /** With one point in all, a chart for each engine would only repeat its figure. */
  isOnePoint: boolean;
}

interface TrendProps {
  frame: Frame;
  points: readonly ChartPoint[];
  /** For the small chart of one engine. */
  engine?: string;
}

function Trend({ frame: { view, title, days, markers }, points, engine }: TrendProps) {
  const { filter } = useFilter();
  const label = engine ? `${title} on ${engineLabel(engine)}` : title;
  if (view === "table") return <TrendTable label={label} points={points} />;
  const colored = engine ?? filter.engine;
  const height = engine ? 160 : 270;
  return (
    <CardBody className="box-content pt-0 pb-2" style={{ height }}>
      <TrendChart
        label={label}
        rows={toTrendRows(points, days.from, days.to)}
        markers={markers.filter((marker) => !engine || !("engine" in marker) || marker.engine === engine)}
        shownFrom={filter.from}
        color={colored ? engineColor(colored) : "var(--color-accent)"}
        height={height}
      />
    </CardBody>
  );
}

function EngineCard({ figures, ...trend }: TrendProps & { figures: Summary["byEngine"][number] }) {
  const link = useReportLink();
  const { engine, checks, cited, failed } = figures;
  return (
    <Card role="region" aria-label={engineLabel(engine)}>
      <div className="flex items-start justify-between gap-3 p-4 pb-2 sm:px-5">
        <div className="min-w-0">
          <h3 className="font-semibold">
            <EngineLabel engine={engine} />
          </h3>
          <Link
            href={link("/answers", { engine })}
            className="mt-0.5 block text-[13px] text-muted hover:underline"
          >
            {formatCount(cited)} of {plural(checks, "answer")}
            {failed > 0 && `, ${formatCount(failed)} failed`}
          </Link>
        </div>
        <div className="shrink-0 text-right">
          <div className="font-semibold text-xl tabular-nums leading-6 tracking-tight">
            {formatPercent(figures.rate)}
          </div>
          {checks > 0 && (
            <IndicativeBadge range={formatRange(figures)} clustered={figures.clusteredCi} basis={figures} />
          )}
        </div>
      </div>
      {trend.frame.isOnePoint ? (
        <CardBody className="pt-1">
          <RangeBar rate={figures} color={engineColor(engine)} />
        </CardBody>
      ) : (
        <Trend {...trend} engine={engine} />
      )}
    </Card>
  );
}

/** The shown period and the one that its verdicts compare it with. */
export function Trends({ summary }: { summary: Summary }) {
  const { filter, coverage } = useFilter();
  const days = chartDays({ from: periodBefore(filter).from, to: filter.to }, coverage);
  const { step, view, controls } = useChartControls(days);
  const query = useFiltered<{ data: TrendPoint[]; overall: PooledPoint[] }>("/trends", {
    from: days.from,
    step,
  });
  const { markers } = useMarkers(days);
  const isOnePoint = query.data?.overall.length === 1;
  const frame = { view, days, markers, isOnePoint, title: `Citation rate by ${step}` };

  return (
    <Loaded query={query} skeleton="h-96" className="space-y-4">
      {({ data, overall }) => (
        <>
          <Card>
            <CardHeader
              title={frame.title}
              description="The band is the 95% range. The line breaks where answers are missing or a model changed."
              actions={
                <>
                  {controls}
                  <ExportButton table="trends" params={{ from: days.from, step }} />
                </>
              }
            />
            <Trend frame={frame} points={overall} />
            <div className="border-t">
              <Timeline period={days} />
            </div>
          </Card>
          {!filter.engine && (
            <div className="grid gap-4 md:grid-cols-2">
              {summary.byEngine.map((figures) => (
                <EngineCard
                  key={figures.engine}
                  figures={figures}
                  frame={frame}
                  points={data.filter(({ engine }) => engine === figures.engine)}
                />
              ))}
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
