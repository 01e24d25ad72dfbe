import { Z_95 } from "./wilson";

/** For one to four degrees of freedom, where the expansion below is too coarse. */
const FIRST_QUANTILES = [12.7062, 4.3027, 3.1824, 2.7764];

const z = Z_95;
const EXPANSION = [
  (z ** 3 + z) / 4,
  (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
  (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
  (79 * z ** 9 + 776 * z ** 7 + 1482 * z ** 5 - 1920 * z ** 3 - 945 * z) / 92160,
];

/** Student's t for a two-sided 95% interval, by Fisher's expansion: right to three decimals. */
export function t95(degreesOfFreedom: number): number {
  return (
    FIRST_QUANTILES[degreesOfFreedom - 1] ??
    EXPANSION.reduce((sum, term, index) => sum + term / degreesOfFreedom ** (index + 1), z)
  );
}
