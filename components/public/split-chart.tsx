import { Swatch } from "@/components/figures/mention-badge";
import { formatShare } from "@/components/figures/share";
import { EngineLabel } from "@/components/ui/engine-label";
import { Table, Td, Th } from "@/components/ui/table";
import { formatCount } from "@/lib/format";
import type { PublicFigures, StateOfAi } from "@/lib/reports/report-schema";
import { sumOf } from "@/lib/stats/sum";
import { AsTable, Figure } from "./article";
import { percent } from "./wording";

interface Part {
  label: string;
  color: string;
  countIn(figures: PublicFigures): number;
}

interface SplitChartProps extends Pick<StateOfAi, "engines"> {
  label: string;
  caption: string;
  overall: PublicFigures;
  parts: readonly Part[];
}

/** How each engine's answers split into parts that add up to all of them. */
export function SplitChart({ label, caption, overall, engines, parts }: SplitChartProps) {
  return (
    <>
      <Figure caption={caption}>
        <ul className="flex flex-wrap gap-x-5 gap-y-1.5 text-[13px]">
          {parts.map((part) => (
            <li key={part.label} className="flex items-center gap-1.5">
              <Swatch color={part.color} />
              {part.label}
              <span className="font-semibold">
                {formatShare(part.countIn(overall), overall.checks).value}
              </span>
            </li>
          ))}
        </ul>
        <div
          aria-hidden
          className="grid grid-cols-[6.25rem_1fr] items-center gap-x-3 gap-y-2.5 sm:grid-cols-[7.5rem_1fr] sm:gap-x-5"
        >
          {engines.map((figures) => {
            const shareOf = (part: Part) => part.countIn(figures) / figures.checks;
            return [
              <EngineLabel key="label" engine={figures.engine} className="font-medium" />,
              <svg key="bar" aria-hidden className="h-6 w-full rounded-xs">
                {parts.map((part, index) => (
                  <rect
                    key={part.label}
                    x={percent(sumOf(parts.slice(0, index), shareOf))}
                    width={percent(shareOf(part))}
                    height="100%"
                    fill={part.color}
                    className="stroke-surface"
                  >
                    <title>{`${part.label}: ${formatShare(part.countIn(figures), figures.checks).value}`}</title>
                  </rect>
                ))}
              </svg>,
            ];
          })}
        </div>
      </Figure>
      <AsTable>
        <Table label={label}>
          <thead>
            <tr>
              <Th>Engine</Th>
              {parts.map((part) => (
                <Th key={part.label} numeric>
                  {part.label}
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
                {parts.map((part) => {
                  const { value, range } = formatShare(part.countIn(figures), figures.checks);
                  return (
                    <Td key={part.label} numeric>
                      {value} ({formatCount(part.countIn(figures))})
                      <span className="block text-muted text-xs">{range}</span>
                    </Td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </Table>
      </AsTable>
    </>
  );
}
