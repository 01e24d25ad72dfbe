import dynamic from "next/dynamic";
import { useState } from "react";
import { chartDays } from "@/components/charts/trend-rows";
import { useChartControls } from "@/components/charts/use-chart-controls";
import { ExportButton } from "@/components/exports/export-button";
import { useFilter, useFiltered } from "@/components/filters/filter-context";
import { useSite } from "@/components/sites/site-context";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Loaded } from "@/components/ui/loaded";
import { Skeleton } from "@/components/ui/skeleton";
import { Table, Td, Th } from "@/components/ui/table";
import { formatCount, formatPercent, formatRange } from "@/lib/format";
import type { VoicePoint } from "@/lib/insights/insight-schema";
import { LineSample } from "./line-sample";

import { formatStep, RIVALS_DRAWN, rangeOf, type Series, type Step, toSeries, toSteps } from "./voice-series";

const VoiceChart = dynamic(async () => (await import("./voice-chart")).VoiceChart, {
  ssr: false,
  loading: () => <Skeleton className="h-70" />,
});

const LABEL = "Share of voice over time";

interface Drawn {
  series: readonly Series[];
  steps: readonly Step[];
}

function VoiceTable({ series, steps }: Drawn) {
  return (
    <div className="border-t [&>section]:max-h-80 [&>section]:overflow-y-auto">
      <Table label={LABEL}>
        <thead className="sticky top-0 bg-surface">
          <tr>
            <Th>Date</Th>
            {series.map(({ key, name }) => (
              <Th key={key} numeric>
                {name}
              </Th>
            ))}
            <Th numeric>Answers</Th>
          </tr>
        </thead>
        <tbody>
          {steps.toReversed().map((step) => (
            <tr key={step.day}>
              <Td className="whitespace-nowrap">{formatStep(step)}</Td>
              {step.points.map((point) => (
                <Td key={point.competitorId ?? "own"} numeric>
                  {formatPercent(point.shareOfVoice)}{" "}
                  <span className="text-muted text-xs">{formatRange(rangeOf(point))}</span>
                </Td>
              ))}
              <Td numeric>{formatCount(step.points[0]?.checks ?? 0)}</Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}

function ChartWithLegend({ series, steps, days }: Drawn & { days: { from: string; to: string } }) {
  const [chosenKey, setChosenKey] = useState<string>();
  const chosen = Math.max(
    0,
    series.findIndex(({ key }) => key === chosenKey),
  );
  return (
    <CardBody className="pt-0">
      <fieldset aria-label="Whose range is shaded" className="-mx-2 mb-2 flex min-w-0 flex-wrap gap-0.5">
        {series.map((one, index) => (
          <button
            key={one.key}
            type="button"
            aria-pressed={index === chosen}
            onClick={() => setChosenKey(one.key)}
            className="flex h-7 max-w-56 items-center gap-2 rounded-md px-2 text-[13px] text-muted hover:text-ink aria-pressed:bg-subtle aria-pressed:text-ink"
          >
            <LineSample series={one} />
            <span className="truncate">{one.name}</span>
          </button>
        ))}
      </fieldset>
      <VoiceChart label={LABEL} {...{ series, steps, days, chosen }} />
    </CardBody>
  );
}

export function VoiceTrends() {
  const { filter, coverage } = useFilter();
  const isCut = useSite().site.competitors.length > RIVALS_DRAWN;
  const days = chartDays(filter, coverage);
  const { step, view, controls } = useChartControls(days);
  const query = useFiltered<{ data: VoicePoint[] }>("/competitors/trends", { step, limit: RIVALS_DRAWN });
  return (
    <Card className="overflow-hidden">
      <CardHeader
        title={LABEL}
        description={`Each brand's part of all mentions${isCut ? `, for you and the ${RIVALS_DRAWN} most named competitors` : ""}. The shading is the chosen brand's 95% range. Lines break where answers are missing or a model changed.`}
        actions={
          <>
            {controls}
            <ExportButton table="share-of-voice" params={{ step }} />
          </>
        }
      />
      <Loaded query={query} skeleton="m-4 mt-0 h-80">
        {({ data: points }) => {
          const drawn = { series: toSeries(points), steps: toSteps(points) };
          if (drawn.steps.length === 0)
            return <CardBody className="pt-0 text-muted">These answers name none of the brands.</CardBody>;
          return view === "table" ? <VoiceTable {...drawn} /> : <ChartWithLegend {...drawn} days={days} />;
        }}
      </Loaded>
    </Card>
  );
}
