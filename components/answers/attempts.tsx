import Link from "next/link";
import type { Finish } from "@/db/vocabulary";
import type { Evidence } from "@/lib/evidence/evidence-schema";
import { formatDollars, formatMoment } from "@/lib/format";

const FINISH_LABELS: Record<Finish, string> = {
  complete: "Answered",
  truncated: "Cut off",
  refused: "Refused",
  blocked: "Blocked",
  paused: "Paused by the engine",
  error: "Failed",
};

interface AttemptsProps {
  calls: readonly Evidence[];
  /** The page of a call, for those who may open one. */
  hrefOf?(call: Evidence): string | undefined;
}

export function Attempts({ calls, hrefOf }: AttemptsProps) {
  return (
    <ol className="list-decimal space-y-2 pl-5 text-[13px]">
      {calls.map((call) => {
        const { id, finish, errorMessage, createdAt, costUsd } = call;
        const outcome = errorMessage ?? FINISH_LABELS[finish];
        const href = hrefOf?.(call);
        return (
          <li key={id} className="wrap-anywhere">
            {href ? (
              <Link className="link" href={href}>
                {outcome}
              </Link>
            ) : (
              outcome
            )}
            <span className="block text-muted text-xs">
              {formatMoment(createdAt)}
              {costUsd !== null && `, ${formatDollars(costUsd)}`}
            </span>
          </li>
        );
      })}
    </ol>
  );
}
