"use client";

import { useQuery } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { Badge } from "@/components/ui/badge";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { Table, Td, Th } from "@/components/ui/table";
import type { Jobs } from "@/lib/admin/admin-schema";
import { formatCount, NO_VALUE, plural } from "@/lib/format";

const REFRESH_MS = 3000;

function formatWait(seconds: number | null): string {
  if (seconds === null) return NO_VALUE;
  return seconds < 120 ? `${seconds} s` : `${formatCount(Math.round(seconds / 60))} min`;
}

function Queues({ queues }: Pick<Jobs, "queues">) {
  if (!queues?.length) {
    return (
      <CardBody className="text-[13px] text-muted">
        {queues
          ? "The queue is empty."
          : "Jobs run on Inngest, which does not report its queue to Citegauge. See its dashboard."}
      </CardBody>
    );
  }
  return (
    <Table label="Queues">
      <thead>
        <tr>
          <Th>Queue</Th>
          <Th numeric>Waiting</Th>
          <Th numeric>Running</Th>
          <Th numeric>Due later</Th>
          <Th numeric>Longest wait</Th>
        </tr>
      </thead>
      <tbody>
        {queues.map(({ name, waiting, running, later, oldestWaitSeconds }) => (
          <tr key={name}>
            <Td className="whitespace-nowrap font-mono text-xs">{name}</Td>
            <Td numeric>{formatCount(waiting)}</Td>
            <Td numeric>{formatCount(running)}</Td>
            <Td numeric>{formatCount(later)}</Td>
            <Td numeric>{formatWait(oldestWaitSeconds)}</Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function JobsCard() {
  const jobs = useQuery({
    queryKey: ["admin", "jobs"],
    queryFn: () => api.get<Jobs>("/admin/jobs"),
    refetchInterval: REFRESH_MS,
  });
  const workers = jobs.data?.workers;
  return (
    <Card>
      <CardHeader
        title="Job queue"
        actions={workers ? <Badge tone="good">{plural(workers, "worker")} alive</Badge> : null}
      />
      {workers === 0 && (
        <Notice tone="bad" title="No worker is running" className="mx-4 mb-4 sm:mx-5">
          Runs and audits wait until one starts. The server's log says why it stopped.
        </Notice>
      )}
      <QueryState query={jobs} loading={<Skeleton className="mx-5 mb-5 h-6" />}>
        {({ queues }) => <Queues queues={queues} />}
      </QueryState>
    </Card>
  );
}
