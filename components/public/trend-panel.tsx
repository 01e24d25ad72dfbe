import { engineColor } from "@/components/ui/engine-color";
import { EngineLabel } from "@/components/ui/engine-label";
import { daysBetween } from "@/lib/days";
import { formatDay, formatDays, formatPercent, formatRange } from "@/lib/format";
import type { Period, PublicTrendPoint } from "@/lib/reports/report-schema";
import { percent } from "./wording";

type Span = Pick<PublicTrendPoint, "from" | "to" | "rate" | "ciLower" | "ciUpper">;

const SCALE_STEP = 0.2;

/** The top of a scale that holds all these points with their ranges. */
export function ceilingOf(points: readonly Pick<Span, "ciUpper">[]): number {
  return Math.ceil(Math.max(...points.map(({ ciUpper }) => ciUpper)) / SCALE_STEP) * SCALE_STEP;
}

interface TrendPanelProps<Point> {
  /** Left out for all engines together. */
  engine?: string;
  points: readonly Point[];
  /** Whether a line may join two neighbours. */
  continues(earlier: NoInfer<Point>, later: NoInfer<Point>): boolean;
  period: Period;
  /** The rate at the top of the scale. */
  ceiling: number;
}

export function TrendPanel<Point extends Span>({
  engine,
  points,
  continues,
  period,
  ceiling,
}: TrendPanelProps<Point>) {
  const offset = (day: string) => daysBetween(period.from, day);
  const x = ({ from, to }: Period) => percent((offset(from) + offset(to) + 1) / 2 / (offset(period.to) + 1));
  const y = (rate: number | null) => percent(1 - (rate ?? 0) / ceiling);
  const color = engine ? engineColor(engine) : "var(--color-accent)";
  const year = period.from.slice(0, 4) !== period.to.slice(0, 4);
  return (
    <div className="break-inside-avoid">
      {engine ? (
        <EngineLabel engine={engine} className="font-medium" />
      ) : (
        <p className="font-medium">All engines</p>
      )}
      <div aria-hidden className="mt-3 pl-9 text-[11px] text-muted">
        <svg aria-hidden className="h-28 w-full overflow-visible">
          {[0, ceiling / 2, ceiling].map((tick) => (
            <g key={tick}>
              <line
                x2="100%"
                y1={y(tick)}
                y2={y(tick)}
                className={tick === 0 ? "stroke-line-strong" : "stroke-line"}
              />
              <text x={-6} y={y(tick)} dy={4} textAnchor="end" fill="currentColor">
                {formatPercent(tick)}
              </text>
            </g>
          ))}
          {points.map((point, index) => {
            const earlier = points[index - 1];
            return (
              <g key={point.from} stroke={color}>
                <title>{`${formatDays(point)}: ${formatPercent(point.rate)} (${formatRange(point)})`}</title>
                <line
                  x1={x(point)}
                  x2={x(point)}
                  y1={y(point.ciLower)}
                  y2={y(point.ciUpper)}
                  strokeWidth={6}
                  opacity={0.25}
                />
                {earlier && continues(earlier, point) && (
                  <line
                    x1={x(earlier)}
                    y1={y(earlier.rate)}
                    x2={x(point)}
                    y2={y(point.rate)}
                    strokeWidth={1.5}
                  />
                )}
                <circle cx={x(point)} cy={y(point.rate)} r={2.25} fill={color} />
              </g>
            );
          })}
        </svg>
        <p className="mt-1.5 flex justify-between">
          <span>{formatDay(period.from, { year })}</span>
          <span>{formatDay(period.to, { year })}</span>
        </p>
      </div>
    </div>
  );
}
