import { Area, CartesianGrid, ComposedChart, Line, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";
import { AXIS, BAND, LONE_BAND, MOST_DOTS, STILL, TOOLTIP } from "@/components/charts/chart-look";
import { addDays, daysBetween } from "@/lib/days";
import { formatDay, formatPercent, formatRange, plural } from "@/lib/format";
import { LineSample } from "./line-sample";
import { formatStep, rangeOf, type Series, type Step } from "./voice-series";

const DAY_TICKS = 6;

/** A row without a step lifts the pen. */
interface Row {
  offset: number;
  step?: Step;
  isAlone?: boolean;
}

function toRows(steps: readonly Step[], from: string): Row[] {
  return steps.flatMap((step, index): Row[] => {
    const offset = (daysBetween(from, step.day) + daysBetween(from, step.lastDay)) / 2;
    const [opens, closes] = [-1, 1].map((side) => steps[index + side]?.stretch !== step.stretch);
    const row = { offset, step, isAlone: opens && closes };
    return opens && index > 0 ? [{ offset: offset - 0.75 }, row] : [row];
  });
}

function StepTooltip({ step, series }: { step: Step | undefined; series: readonly Series[] }) {
  const [first] = step?.points ?? [];
  if (!step || !first) return null;
  const rows = series.flatMap((one, index) => (step.points[index] ? { one, point: step.points[index] } : []));
  return (
    <div role="status" className="w-64 rounded-lg border bg-surface px-3 py-2 text-[13px] shadow-overlay">
      <p className="mb-1 text-muted text-xs">
        {formatStep(step)}, {plural(first.checks, "answer")}
      </p>
      {rows
        .sort((a, b) => b.point.cited - a.point.cited)
        .map(({ one, point }) => (
          <p key={one.key} className="flex items-center gap-2 tabular-nums">
            <LineSample series={one} />
            <span className="flex-1 truncate">{one.name}</span>
            <span className="font-semibold">{formatPercent(point.shareOfVoice)}</span>
            <span className="w-14 text-right text-muted text-xs">{formatRange(rangeOf(point))}</span>
          </p>
        ))}
      <p className="wrap-anywhere mt-1 line-clamp-4 text-[11px] text-muted">
        ~indicative <span className="font-mono">{first.modelPins.join(", ")}</span>
      </p>
    </div>
  );
}

interface VoiceChartProps {
  label: string;
  series: readonly Series[];
  steps: readonly Step[];
  days: { from: string; to: string };
  /** The index of the series that is drawn in its 95% band. */
  chosen: number;
}

export function VoiceChart({ label, series, steps, days: { from, to }, chosen }: VoiceChartProps) {
  const rows = toRows(steps, from);
  const span = Math.max(1, daysBetween(from, to));
  const year = from.slice(0, 4) !== to.slice(0, 4);
  const highest = Math.max(
    ...steps.flatMap(({ points }) => points.map((point) => point.shareOfVoiceCiUpper)),
  );
  const gridStep = highest > 0.5 ? 0.25 : 0.1;
  const levels = Array.from({ length: Math.ceil(highest / gridStep) + 1 }, (_, index) => index * gridStep);
  const dayStep = Math.ceil(span / DAY_TICKS);
  const dayTicks = Array.from(
    { length: Math.floor(span / dayStep) + 1 },
    (_, index) => span - index * dayStep,
  ).reverse();
  const band = ({ step }: Row) => {
    const point = step?.points[chosen];
    return point ? [point.shareOfVoiceCiLower, point.shareOfVoiceCiUpper] : null;
  };
  return (
    <ComposedChart
      responsive
      aria-label={label}
      data={rows}
      style={{ width: "100%", height: 280 }}
      margin={{ top: 8, right: year ? 40 : 20, bottom: 0, left: 0 }}
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis
        {...AXIS}
        type="number"
        dataKey="offset"
        domain={[0, span]}
        ticks={dayTicks}
        minTickGap={24}
        tickMargin={8}
        padding={{ left: 8, right: 8 }}
        tickFormatter={(offset: number) => formatDay(addDays(from, offset), { year })}
      />
      <YAxis
        {...AXIS}
        domain={[0, levels.at(-1) ?? 1]}
        ticks={levels}
        width={42}
        tickFormatter={formatPercent}
      />
      <Tooltip
        {...TOOLTIP}
        content={({ label: offset }) => (
          <StepTooltip series={series} step={rows.find((row) => row.offset === offset)?.step} />
        )}
      />
      {/* Given one point, an Area draws a dot that looks like a brand's. */}
      {rows.length > 1 && <Area {...BAND} dataKey={band} fill={series[chosen]?.color} />}
      {rows
        .filter(({ isAlone }) => isAlone)
        .map((row) => {
          const [lower = 0, upper = 0] = band(row) ?? [];
          return (
            <ReferenceLine
              key={row.offset}
              segment={[
                { x: row.offset, y: lower },
                { x: row.offset, y: upper },
              ]}
              stroke={series[chosen]?.color}
              {...LONE_BAND}
            />
          );
        })}
      {series.map(({ key, color, dashes, isOwn }, index) => (
        <Line
          key={key}
          {...STILL}
          dataKey={({ step }: Row) => step?.points[index]?.shareOfVoice ?? null}
          stroke={color}
          strokeDasharray={dashes}
          strokeWidth={isOwn ? 3 : index === chosen ? 2.25 : 1.5}
          activeDot={{ r: 4, fill: color, stroke: "var(--color-surface)" }}
          dot={({ cx, cy, index: at }) => {
            const isShown = rows[at]?.step && (rows[at].isAlone || steps.length <= MOST_DOTS);
            return isShown ? <circle cx={cx} cy={cy} r={isOwn ? 4 : 2.75} fill={color} /> : null;
          }}
        />
      ))}
    </ComposedChart>
  );
}
