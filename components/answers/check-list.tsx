import Link from "next/link";
import { EngineLabel } from "@/components/ui/engine-label";
import type { Check } from "@/lib/checks/check-schema";
import { formatDay } from "@/lib/format";
import { CheckResult } from "./check-result";

function noteOn({ failureMessage, competitors, mentionType }: Check): string | null {
  if (competitors.length === 0) return failureMessage;
  return `${mentionType === "absent" ? "Names" : "Also names"} ${competitors.join(", ")}`;
}

/** Rows on a wide screen, stacked on a phone. */
export function CheckList({ checks, hrefOf }: { checks: readonly Check[]; hrefOf(check: Check): string }) {
  return (
    <ul aria-label="Answers" className="divide-y text-[13px]">
      {checks.map((check) => (
        <li key={check.id}>
          <Link
            href={hrefOf(check)}
            prefetch={false}
            className="grid grid-cols-[1fr_auto_auto] items-center gap-x-3 md:gap-x-4 gap-y-1.5 px-4 py-2.5 -outline-offset-2 hover:bg-subtle/60 sm:px-5 md:min-h-14 md:grid-cols-[1fr_13rem_8.5rem_6rem]"
          >
            <span className="col-span-3 min-w-0 md:col-span-1">
              <span className="wrap-anywhere line-clamp-2 font-medium">{check.query}</span>
              <span className="block truncate text-muted text-xs">{noteOn(check)}</span>
            </span>
            <span>
              <CheckResult check={check} />
            </span>
            <span className="flex max-w-32 items-center md:max-w-none">
              <EngineLabel engine={check.engine} />
            </span>
            <span className="whitespace-nowrap text-muted text-xs tabular-nums md:text-right md:text-[13px]">
              {formatDay(check.day, { year: false })}
              <span className="hidden md:inline">, {check.day.slice(0, 4)}</span>
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
