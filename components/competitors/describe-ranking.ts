import { formatList, plural } from "@/lib/format";
import type { Standing } from "@/lib/insights/insight-schema";

const CLOSE_RIVALS_NAMED = 3;

export function describeRank({ name, rank, cited }: Standing, brands: readonly Standing[]): string {
  return cited > 0 ? `${name} ranks ${rank} of ${brands.length}` : `No answer names ${name} yet`;
}

/** A sentence to append, or nothing where the order is clear. */
export function describeOrder(own: Standing, brands: readonly Standing[]): string {
  const close = brands.filter(
    (brand) => brand !== own && brand.ciLower <= own.ciUpper && own.ciLower <= brand.ciUpper,
  );
  if (close.length === 0) return "";
  const names =
    close.length > CLOSE_RIVALS_NAMED
      ? plural(close.length, "competitor")
      : formatList(close.map(({ name }) => name));
  return ` Too close to call against ${names}: the ranges overlap.`;
}
