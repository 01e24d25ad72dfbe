import Link from "next/link";
import { AnswerCard } from "@/components/answers/answer-card";
import { AnswerText } from "@/components/answers/answer-text";
import { Attempts } from "@/components/answers/attempts";
import { EvidenceFacts } from "@/components/answers/evidence-facts";
import { Findings } from "@/components/answers/findings";
import { marksOf } from "@/components/answers/marks";
import { Sources } from "@/components/answers/sources";
import { Badge } from "@/components/ui/badge";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { EngineLabel } from "@/components/ui/engine-label";
import { Notice } from "@/components/ui/notice";
import { formatCount, formatDollars } from "@/lib/format";
import type { EvidenceRecord } from "@/lib/review/review-schema";
import { STATUS_LABELS } from "./labels";
import { ReviewHistory } from "./review-history";
import { ReviewPanel } from "./review-panel";

export function recordTitle({ check, signalId }: EvidenceRecord): string {
  return check?.query ?? `Call for ${signalId}`;
}

export function RecordByline({ record: { engine, site, signalId, origin } }: { record: EvidenceRecord }) {
  return (
    <span className="flex flex-wrap items-center gap-x-4 gap-y-1 text-[13px] text-ink">
      <EngineLabel engine={engine} />
      <span className="text-muted">{site ? `${site.name} (${site.workspace})` : "No site"}</span>
      <span className="font-mono text-muted text-xs">{signalId}</span>
      {origin === "sample" && <Badge tone="warn">Sample data</Badge>}
    </span>
  );
}

function RawBody({ body }: { body: string }) {
  return (
    <Card>
      <details>
        <summary className="cursor-pointer rounded-lg p-4 font-semibold text-sm sm:px-5">
          Raw body{" "}
          <span className="ml-1 font-normal text-[13px] text-muted">
            {formatCount(body.length)} characters
          </span>
        </summary>
        <CardBody className="pt-0">
          <AnswerText text={body} marks={[]} exact />
        </CardBody>
      </details>
    </Card>
  );
}

function AllAttempts({ record: { id, attempts } }: { record: EvidenceRecord }) {
  const costs = attempts.flatMap(({ costUsd }) => costUsd ?? []);
  const total = costs.length > 0 ? costs.reduce((sum, cost) => sum + cost) : null;
  return (
    <CardBody className="border-t">
      <h3 className="mb-2 font-medium text-muted text-xs">
        Attempts
        {total !== null &&
          `, ${costs.length < attempts.length ? "at least " : ""}${formatDollars(total)} in all`}
      </h3>
      <Attempts
        calls={attempts}
        hrefOf={(call) => (call.id === id ? undefined : `/admin/evidence/${call.id}`)}
      />
    </CardBody>
  );
}

/** One call in full. Where it is the answer that a check was judged by, it can be reviewed. */
export function RecordView({ record, onReviewed }: { record: EvidenceRecord; onReviewed?(): void }) {
  const { check, status } = record;
  const judged = check?.evidenceId === record.id ? check : null;
  const hasReply = status !== "error";
  return (
    <div className="space-y-4">
      {judged?.mentionType && (
        <ReviewPanel record={record} check={judged} current={judged.mentionType} onReviewed={onReviewed} />
      )}
      {status !== "complete" && (
        <Notice
          tone="warn"
          title={`${STATUS_LABELS[status]}${record.httpStatus && !hasReply ? `, HTTP ${record.httpStatus}` : ""}`}
        >
          {record.errorMessage ?? "This call gave no usable answer."}{" "}
          {check?.evidenceId && !judged && (
            <Link className="link" href={`/admin/evidence/${check.evidenceId}`}>
              Open the check's last call
            </Link>
          )}
        </Notice>
      )}
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_21rem]">
        <div className="min-w-0 space-y-4">
          <Card role="region" aria-label="The prompt">
            <CardHeader title="The prompt" />
            <CardBody>
              <AnswerText text={record.prompt} marks={[]} exact />
            </CardBody>
          </Card>
          {hasReply && <AnswerCard text={record.responseFull} marks={marksOf(judged?.findings ?? [])} />}
          {hasReply && <Sources call={record} domain={check?.findings[0]?.domain ?? null} />}
          {record.rawBody !== null && <RawBody body={record.rawBody} />}
        </div>
        <div className="min-w-0 space-y-4">
          {judged && <Findings check={judged} />}
          {judged && <ReviewHistory record={record} />}
          <Card role="region" aria-label="The call">
            <CardHeader title="The call" />
            <CardBody>
              <EvidenceFacts call={record} />
            </CardBody>
            {record.origin === "api" && <AllAttempts record={record} />}
          </Card>
        </div>
      </div>
    </div>
  );
}
