import { engineColor } from "@/components/ui/engine-color";
import { EngineLabel } from "@/components/ui/engine-label";
import { Table, Td, Th } from "@/components/ui/table";
import { formatCount, formatPercent, formatRange } from "@/lib/format";
import { clusteredRange } from "@/lib/reports/describe-state-of-ai";
import type { StateOfAi } from "@/lib/reports/report-schema";
import { Figure, Section } from "./article";
import { RangeChart } from "./range-chart";
import { formatUnit } from "./wording";

export function EngineRates({ engines, minChecks }: Pick<StateOfAi, "engines" | "minChecks">) {
  return (
    <Section id="engines" title="How often each engine names the brand">
      <Figure
        caption={`The dot is the share of answers that name or cite the brand. The pale band is where it most likely lies for brands like these (95% interval, clustered by site), and the line for these very sites and questions (Wilson). An engine appears from ${minChecks} answers.`}
      >
        <RangeChart
          ticks={[0, 0.25, 0.5, 0.75, 1]}
          formatTick={formatPercent}
          rows={engines.map((figures) => ({
            key: figures.engine,
            label: <EngineLabel engine={figures.engine} />,
            color: engineColor(figures.engine),
            value: figures.rate ?? 0,
            valueText: formatPercent(figures.rate),
            rangeText: clusteredRange(figures),
            range: { lower: figures.clusteredCiLower, upper: figures.clusteredCiUpper },
            innerRange: { lower: figures.ciLower, upper: figures.ciUpper },
          }))}
        />
      </Figure>
      <Figure caption="Position runs from 0 at the top of an answer to 1 at its end. Prominence is high when the brand comes both often and early. Confidence is the strength of the evidence for a mention.">
        <div className="rounded-lg border">
          <Table label="Figures by engine" className="[&_:is(td,th):not(:first-child,:last-child)]:px-2">
            <thead>
              <tr>
                <Th>Engine</Th>
                {[
                  "Answers",
                  "Failed",
                  "Sites",
                  "Rate",
                  "Wilson",
                  "Clustered",
                  "Position",
                  "Prominence",
                  "Confidence",
                ].map((heading) => (
                  <Th key={heading} numeric>
                    {heading}
                  </Th>
                ))}
              </tr>
            </thead>
            <tbody>
              {engines.map((figures) => (
                <tr key={figures.engine}>
                  <Td>
                    <EngineLabel engine={figures.engine} />
                  </Td>
                  <Td numeric>{formatCount(figures.checks)}</Td>
                  <Td numeric>{formatCount(figures.failed)}</Td>
                  <Td numeric>{formatCount(figures.sites)}</Td>
                  <Td numeric className="font-semibold">
                    {formatPercent(figures.rate)}
                  </Td>
                  <Td numeric>{formatRange(figures)}</Td>
                  <Td numeric>{clusteredRange(figures)}</Td>
                  <Td numeric>{formatUnit(figures.avgPosition)}</Td>
                  <Td numeric>{formatUnit(figures.prominence)}</Td>
                  <Td numeric>{formatUnit(figures.avgConfidence)}</Td>
                </tr>
              ))}
            </tbody>
          </Table>
        </div>
      </Figure>
    </Section>
  );
}
