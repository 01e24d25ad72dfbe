import Link from "next/link";
import { Badge } from "@/components/ui/badge";
import type { AuditSummary } from "@/lib/audits/audit-schema";
import { formatMoment } from "@/lib/format";
import { ScoreBar, ScoreChange } from "./score";

function AuditRow({ audit, previous }: { audit: AuditSummary; previous: AuditSummary | undefined }) {
  const { id, siteId, score, problem, createdAt, endedAt } = audit;
  const path = `/sites/${siteId}/audits/${id}`;
  const earlier = previous?.scoreVersion === audit.scoreVersion ? previous.score : null;
  return (
    <li className="relative grid grid-cols-[1fr_auto] items-center gap-x-5 gap-y-1.5 px-4 py-3 text-[13px] last:rounded-b-lg hover:bg-subtle/60 sm:grid-cols-[15rem_1fr_4rem] sm:px-5">
      <span className="flex items-center gap-2">
        <Link href={path} className="font-medium after:absolute after:inset-0">
          {formatMoment(createdAt)}
        </Link>
        {audit.trigger === "schedule" && <Badge>Weekly</Badge>}
      </span>
      <div className="col-span-2 row-start-2 flex min-w-0 items-center gap-3 sm:col-span-1 sm:row-start-auto">
        {score === null ? (
          <span className="wrap-anywhere line-clamp-2 text-muted">
            {problem ? `Not measured. ${problem}` : "In progress"}
          </span>
        ) : (
          <>
            <span className="w-7 font-semibold text-sm tabular-nums">{score}</span>
            <ScoreBar score={score} className="w-32" />
            {earlier !== null && <ScoreChange change={score - earlier} />}
          </>
        )}
      </div>
      {endedAt && previous && (
        <Link
          href={`${path}/compare/${previous.id}`}
          aria-label={`Compare the audit of ${formatMoment(createdAt)} with the one before`}
          className="link relative justify-self-end py-0.5"
        >
          Compare
        </Link>
      )}
    </li>
  );
}

export function AuditHistory({ audits }: { audits: readonly AuditSummary[] }) {
  return (
    <ul aria-label="Audits" className="divide-y">
      {audits.map((audit, index) => (
        <AuditRow key={audit.id} audit={audit} previous={audits[index + 1]} />
      ))}
    </ul>
  );
}
