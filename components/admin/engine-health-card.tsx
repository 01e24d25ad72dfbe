"use client";

import { useQuery } from "@tanstack/react-query";
import { Activity } from "lucide-react";
import type { ReactNode } from "react";
import { getAllPages } from "@/components/api/get-all-pages";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { EngineLabel } from "@/components/ui/engine-label";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import type { EngineHealth } from "@/lib/admin/admin-schema";
import type { ErrorClass } from "@/lib/engines/types";
import { formatCount, formatDollars, formatMoment, formatPercent, NO_VALUE, plural } from "@/lib/format";

const REFRESH_MS = 15_000;
const WORRYING_FAILURE_SHARE = 0.1;

const CAUSES: Record<string, string> = {
  auth: "Key refused",
  quota: "Out of credit",
  rate_limit: "Rate limited",
  request_too_large: "Request too large",
  overloaded: "Overloaded",
  model_not_found: "No such model",
  endpoint_retired: "API retired",
  invalid_request: "Request refused",
  upstream_error: "Provider's error",
  timeout: "Timed out",
  connection: "No connection",
  bad_reply: "Unreadable reply",
  truncated: "Cut off",
  refused: "Model refused",
  blocked: "Blocked",
  empty: "Empty answer",
} satisfies Record<ErrorClass | "truncated" | "refused" | "blocked" | "empty", string>;

function formatLatency(ms: number | null): string {
  if (ms === null) return NO_VALUE;
  return ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(1)} s`;
}

function StateBadge({
  health: { calls, lastAnswerAt, lastFailureAt },
  failed,
}: {
  health: EngineHealth;
  failed: number;
}) {
  if (calls === 0) return <Badge>Idle</Badge>;
  if (!lastAnswerAt) return <Badge tone="bad">Failing</Badge>;
  if (lastFailureAt && lastFailureAt > lastAnswerAt) return <Badge tone="warn">Last call failed</Badge>;
  return failed / calls >= WORRYING_FAILURE_SHARE ? (
    <Badge tone="warn">Often failing</Badge>
  ) : (
    <Badge tone="good">Answering</Badge>
  );
}

function Figure({ label, value, children }: { label: string; value: string; children?: ReactNode }) {
  return (
    <div>
      <dt className="text-muted text-xs">{label}</dt>
      <dd className="font-semibold text-base tabular-nums">{value}</dd>
      <dd className="text-muted text-xs leading-5">{children}</dd>
    </div>
  );
}

function EngineRow({ health }: { health: EngineHealth }) {
  const { engine, calls, failures, medianLatencyMs, p95LatencyMs, lastAnswerAt, month } = health;
  const failed = failures.reduce((sum, failure) => sum + failure.calls, 0);
  return (
    <li className="border-t px-4 py-3.5 sm:px-5">
      <div className="flex flex-wrap items-center gap-x-2.5 gap-y-1">
        <h3 className="flex font-medium">
          <EngineLabel engine={engine} />
        </h3>
        <StateBadge health={health} failed={failed} />
        {lastAnswerAt && (
          <p className="text-muted text-xs max-sm:w-full max-sm:pl-4 sm:ml-auto">
            Last answer {formatMoment(lastAnswerAt)}
          </p>
        )}
      </div>
      <dl className="mt-2.5 grid grid-cols-2 gap-x-4 gap-y-3 pl-4 sm:grid-cols-4">
        <Figure label="Calls" value={formatCount(calls)} />
        <Figure
          label="Failed"
          value={failed > 0 ? `${formatCount(failed)} (${formatPercent(failed / calls)})` : "0"}
        >
          {failures.map(({ cause, calls }) => (
            <p key={cause}>
              {CAUSES[cause] ?? cause}: {formatCount(calls)}
            </p>
          ))}
        </Figure>
        <Figure label="Median answer time" value={formatLatency(medianLatencyMs)}>
          {p95LatencyMs !== null && `95% within ${formatLatency(p95LatencyMs)}`}
        </Figure>
        <Figure label="Spend this month" value={formatDollars(month.costUsd)}>
          {plural(month.calls, "call")}
          {month.unpricedCalls > 0 && `, ${formatCount(month.unpricedCalls)} of unknown price`}
        </Figure>
      </dl>
    </li>
  );
}

export function EngineHealthCard() {
  const engines = useQuery({
    queryKey: ["admin", "engine-health"],
    queryFn: () => getAllPages<EngineHealth>("/admin/engine-health"),
    select: (all) => all.filter(({ calls, month }) => calls + month.calls > 0),
    refetchInterval: REFRESH_MS,
  });
  return (
    <Card>
      <CardHeader
        title="Engines"
        description="Calls in the last 24 hours. A second try counts as a call of its own."
      />
      <QueryState query={engines} loading={<Skeleton className="mx-5 mb-5 h-64" />}>
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState
              icon={Activity}
              title="No calls this month"
              description="An engine appears here with its first call. Testing a key makes one."
              actions={<ButtonLink href="/admin/engines">Go to Engines</ButtonLink>}
              className="border-t"
            />
          ) : (
            <ul aria-label="Engines">
              {rows.map((health) => (
                <EngineRow key={health.engine} health={health} />
              ))}
            </ul>
          )
        }
      </QueryState>
    </Card>
  );
}
