import Link from "next/link";
import { formatCount } from "@/lib/format";
import { type Basis, IndicativeBadge } from "./indicative-badge";
import { Swatch } from "./mention-badge";
import { formatShare } from "./share";

interface Part {
  label: string;
  meaning: string;
  count: number;
  color: string;
  /** Leads to the answers that were counted. */
  href: string;
}

/** How the answers split into parts that add up to all of them. */
export function Breakdown({ parts, basis }: { parts: readonly Part[]; basis: Basis }) {
  return (
    <>
      <div aria-hidden className="mb-2 flex h-2.5 gap-0.5 overflow-hidden rounded-full">
        {parts.map(
          ({ label, count, color }) =>
            count > 0 && (
              <span key={label} className="min-w-0.5" style={{ flex: count, background: color }} />
            ),
        )}
      </div>
      <ul className="divide-y text-[13px]">
        {parts.map(({ label, meaning, count, color, href }) => {
          const { value, range } = formatShare(count, basis.checks);
          return (
            <li key={label} className="flex min-h-9 items-center gap-2">
              <Swatch color={color} />
              <Link href={href} title={meaning} className="min-w-0 flex-1 py-1 hover:underline">
                {label}{" "}
                <span className="ml-1 hidden text-muted tabular-nums sm:inline">{formatCount(count)}</span>
              </Link>
              <span className="font-medium tabular-nums">{value}</span>
              <span className="flex w-35 justify-end">
                <IndicativeBadge range={range} basis={basis} />
              </span>
            </li>
          );
        })}
      </ul>
    </>
  );
}
