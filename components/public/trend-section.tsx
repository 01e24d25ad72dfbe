import { EngineLabel } from "@/components/ui/engine-label";
import { Table, Td, Th } from "@/components/ui/table";
import { addDays } from "@/lib/days";
import { formatCount, formatDays, formatPercent, formatRange } from "@/lib/format";
import type { PublicTrendPoint, StateOfAi } from "@/lib/reports/report-schema";
import { AsTable, Figure, Prose, Section } from "./article";
import { ceilingOf, TrendPanel } from "./trend-panel";

/** Nothing is drawn across a gap, and a change of model or prompt is no trend. */
function continues(earlier: PublicTrendPoint, later: PublicTrendPoint): boolean {
  const setUp = ({ modelPins, promptVersions }: PublicTrendPoint) =>
    JSON.stringify([modelPins, promptVersions]);
  return addDays(earlier.to, 1) === later.from && setUp(earlier) === setUp(later);
}

export function TrendSection({
  report: { trend, trendBy, period, engines, minChecks },
}: {
  report: StateOfAi;
}) {
  if (!period || new Set(trend.map(({ from }) => from)).size < 2) {
    return (
      <Section id="trend" title="Over time">
        <Prose>
          A trend needs two {trendBy}s in which an engine gave at least {minChecks} answers, and this period
          has fewer.
        </Prose>
      </Section>
    );
  }
  const ceiling = ceilingOf(trend);
  return (
    <Section id="trend" title="Over time">
      <Figure
        caption={`The rate by ${trendBy}, with its 95% Wilson interval. The line breaks where the models or prompts changed, and at a ${trendBy} with fewer than ${minChecks} answers. Sites and questions come and go, so a move need not be the engine's.`}
      >
        <div className="grid gap-x-10 gap-y-6 sm:grid-cols-2 sm:*:only:col-span-2">
          {engines.map(({ engine }) => {
            const points = trend.filter((point) => point.engine === engine);
            return (
              points.length > 0 && (
                <TrendPanel key={engine} {...{ engine, points, continues, period, ceiling }} />
              )
            );
          })}
        </div>
      </Figure>
      <AsTable>
        <Table label={`Citation rate by ${trendBy}`} className="whitespace-nowrap">
          <thead>
            <tr>
              <Th>Days</Th>
              <Th>Engine</Th>
              <Th numeric>Answers</Th>
              <Th numeric>Rate</Th>
              <Th numeric>Wilson</Th>
              <Th>Models</Th>
            </tr>
          </thead>
          <tbody>
            {trend.map((point) => (
              <tr key={point.from + point.engine}>
                <Td>{formatDays(point)}</Td>
                <Td>
                  <EngineLabel engine={point.engine} />
                </Td>
                <Td numeric>{formatCount(point.checks)}</Td>
                <Td numeric>{formatPercent(point.rate)}</Td>
                <Td numeric>{formatRange(point)}</Td>
                <Td className="font-mono text-xs">{point.modelPins.join(", ")}</Td>
              </tr>
            ))}
          </tbody>
        </Table>
      </AsTable>
    </Section>
  );
}
