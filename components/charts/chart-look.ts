export const TICK = { fill: "var(--color-muted)", fontSize: 12 };
export const AXIS = { tick: TICK, tickLine: false, axisLine: false };
export const STILL = { isAnimationActive: false } as const;
export const TOOLTIP = {
  ...STILL,
  cursor: { stroke: "var(--color-line-strong)" },
  wrapperStyle: { zIndex: 10 },
};

/** The 95% range around a line, and the upright stroke that stands for it at a point with no line. */
export const BAND = { ...STILL, stroke: "none", fillOpacity: 0.16, activeDot: false };
export const LONE_BAND = { strokeOpacity: 0.24, strokeWidth: 8 };

/** With more points than this, dots would hide the line. */
export const MOST_DOTS = 20;
