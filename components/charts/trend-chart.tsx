"use client";

import {
  Area,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceArea,
  ReferenceLine,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import { formatDay, formatPercent } from "@/lib/format";
import { AXIS, BAND, LONE_BAND, MOST_DOTS, STILL, TICK, TOOLTIP } from "./chart-look";
import { type ChartMarker, MARKER_KINDS } from "./markers";
import type { TrendRow } from "./trend-rows";
import { TrendTooltip } from "./trend-tooltip";

const ICON_SIZE = 14;

const valueOn = (line: TrendRow["line"]) => (row: TrendRow) => (row.line === line ? row.point?.rate : null);

const bandOn = (line: TrendRow["line"]) => (row: TrendRow) =>
  row.line === line && row.point ? [row.point.ciLower, row.point.ciUpper] : null;

function MarkerLine({ day, markers }: { day: string; markers: readonly ChartMarker[] }) {
  const [, look] =
    Object.entries(MARKER_KINDS).find(([kind]) => markers.some((one) => one.kind === kind)) ?? [];
  if (!look) return null;
  const { icon: Icon, color } = look;
  return (
    <ReferenceLine
      x={day}
      stroke={color}
      strokeDasharray="3 3"
      strokeOpacity={0.7}
      label={({ viewBox }: { viewBox: { x: number; y: number } }) => (
        <g
          data-marker={markers.map(({ kind }) => kind).join(" ")}
          transform={`translate(${viewBox.x - ICON_SIZE / 2} ${viewBox.y - ICON_SIZE - 3})`}
        >
          <Icon aria-hidden size={ICON_SIZE} color={color} className="size-3.5" />
        </g>
      )}
    />
  );
}

interface TrendChartProps {
  /** Names the chart for screen readers. */
  label: string;
  rows: readonly TrendRow[];
  markers: readonly ChartMarker[];
  /** The days before this one are shaded: they are there to compare with. */
  shownFrom: string;
  color: string;
  height: number;
}

/** A rate over time in its 95% band. The axis always runs from 0 to 100%, so that noise looks like noise. */
export function TrendChart({ label, rows, markers, shownFrom, color, height }: TrendChartProps) {
  const isSmall = height < 200;
  const year = rows[0]?.day.slice(0, 4) !== rows.at(-1)?.day.slice(0, 4);
  const dot = { r: 3.5, fill: color, stroke: "var(--color-surface)", strokeWidth: 1, fillOpacity: 1 };
  const drawn = rows.flatMap(({ line }) => line ?? []);
  const lines = [...new Set(drawn)];
  const earlier = rows.filter(({ day }) => day < shownFrom);
  return (
    <ComposedChart
      responsive
      aria-label={label}
      data={rows}
      style={{ width: "100%", height }}
      margin={{ top: ICON_SIZE + 6, right: year ? 40 : 20, bottom: 0, left: 0 }}
    >
      {earlier.some(({ point }) => point) && (
        <ReferenceArea
          x1={earlier[0]?.day}
          x2={earlier.at(-1)?.day}
          zIndex={-200}
          fill="var(--color-subtle)"
          fillOpacity={0.6}
          label={isSmall ? undefined : { ...TICK, value: "The period before", position: "insideTopLeft" }}
        />
      )}
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis
        dataKey="day"
        scale="band"
        {...AXIS}
        minTickGap={isSmall ? 64 : 48}
        interval="equidistantPreserveEnd"
        tickMargin={8}
        padding={{ left: 4, right: 4 }}
        tickFormatter={(day: string) => formatDay(day, { year })}
      />
      <YAxis
        domain={[0, 1]}
        ticks={isSmall ? [0, 0.5, 1] : [0, 0.25, 0.5, 0.75, 1]}
        {...AXIS}
        width={42}
        tickFormatter={formatPercent}
      />
      <Tooltip
        {...TOOLTIP}
        filterNull={false}
        content={({ label: day }) => (
          <TrendTooltip row={rows.find((row) => row.day === day)} markers={markers} />
        )}
      />
      {[...Map.groupBy(markers, ({ day }) => day)].map(([day, ofDay]) => (
        <MarkerLine key={day} day={day} markers={ofDay} />
      ))}
      {lines
        .filter((line) => line !== "lone")
        .map((line) => (
          <Area key={line} {...BAND} connectNulls dataKey={bandOn(line)} fill={color} />
        ))}
      {rows.map(
        ({ day, line, point }) =>
          line === "lone" &&
          point && (
            <ReferenceLine
              key={day}
              {...LONE_BAND}
              stroke={color}
              segment={[
                { x: day, y: point.ciLower },
                { x: day, y: point.ciUpper },
              ]}
            />
          ),
      )}
      {lines.map((line) => (
        <Line
          key={line}
          {...STILL}
          connectNulls
          dataKey={valueOn(line)}
          stroke={line === "lone" ? "none" : color}
          strokeWidth={isSmall ? 1.5 : 2}
          dot={(line === "lone" || drawn.length <= MOST_DOTS) && dot}
          activeDot={{ ...dot, r: 4 }}
        />
      ))}
    </ComposedChart>
  );
}
