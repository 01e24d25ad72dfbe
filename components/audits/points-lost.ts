import type { Signal } from "@/lib/audits/audit-schema";

export const pointsLost = ({ weight, points }: Signal) =>
  Math.round(((weight ?? 0) - (points ?? 0)) * 10) / 10;
