export interface Cost {
  logN: number;
  r: number;
  p: number;
}

/** OWASP's recommendation for scrypt: 128 MiB a hash. */
export const COST: Cost = { logN: 17, r: 8, p: 1 };
