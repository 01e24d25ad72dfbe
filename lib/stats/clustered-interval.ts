import { t95 } from "./student-t";
import { type Interval, wilson, Z_95 } from "./wilson";

/**
 * The 95% interval of a rate when the clusters (keywords, sites) are themselves a sample: Wilson's, on
 * Korn and Graubard's effective number of checks. It is never narrower than Wilson's on all the checks,
 * and with fewer than two clusters it is 0 to 1.
 */
export function clusteredInterval(clusters: readonly { cited: number; checks: number }[]): Interval {
  let [answered, checks, cited, checksSquared, spread] = [0, 0, 0, 0, 0];
  for (const cluster of clusters) {
    if (cluster.checks > 0) answered++;
    checks += cluster.checks;
    cited += cluster.cited;
    checksSquared += cluster.checks ** 2;
  }
  if (answered < 2) return { lower: 0, upper: 1 };
  const rate = cited / checks;
  for (const cluster of clusters) spread += (cluster.cited - rate * cluster.checks) ** 2;
  const variance = (spread / checks ** 2) * (answered / (answered - 1));
  // A rate of 0 or 1 hides how alike a cluster's answers are, so each cluster counts as one answer.
  const independent =
    rate === 0 || rate === 1
      ? checks ** 2 / checksSquared
      : ((rate * (1 - rate)) / variance) * (Z_95 / t95(answered - 1)) ** 2;
  const effective = Math.min(checks, independent);
  return wilson(rate * effective, effective);
}
