import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Link2 } from "lucide-react";
import { api } from "@/components/api/client";
import { usePages } from "@/components/api/use-pages";
import { ORIGIN_LABELS } from "@/components/figures/labels";
import { useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { CopyField } from "@/components/ui/copy-field";
import { QueryState } from "@/components/ui/query-state";
import { showError } from "@/components/ui/show-error";
import { ShowMore } from "@/components/ui/show-more";
import { Skeleton } from "@/components/ui/skeleton";
import type { ClientReportInput, ReportLink } from "@/lib/client-reports/client-report-schema";
import { formatDay, formatDays } from "@/lib/format";
import { describeScope } from "./describe-scope";

const PAGE_SIZE = 5;

function LinkRow({ link, onRevoked }: { link: ReportLink; onRevoked(): Promise<void> }) {
  const period = formatDays(link.input);
  const facts = [
    ORIGIN_LABELS[link.input.origin].label,
    ...describeScope(link),
    `Made ${formatDay(link.createdAt)}`,
  ];
  return (
    <li className="space-y-2 border-t px-4 py-3 text-[13px] sm:px-5">
      <div className="flex items-start justify-between gap-2">
        <div className="min-w-0">
          <p className="font-medium">{period}</p>
          <p className="wrap-anywhere text-muted text-xs">{facts.join(" · ")}</p>
        </div>
        <ConfirmDialog
          trigger={
            <Button variant="ghost" size="sm" className="-mr-2.5">
              Revoke
            </Button>
          }
          title="Revoke this link?"
          description={`Whoever has it can no longer open the report of ${period}. A PDF that they saved stays theirs.`}
          confirmLabel="Revoke link"
          onConfirm={() => api.delete(`/report-links/${link.id}`).then(onRevoked)}
        />
      </div>
      {link.url ? (
        <CopyField label={`Link to the report of ${period}`} value={link.url} />
      ) : (
        <p className="text-muted text-xs">
          The link still works, but cannot be shown since the server's secret changed.
        </p>
      )}
    </li>
  );
}

export function SharedLinks({ input }: { input: ClientReportInput }) {
  const { site } = useSite();
  const queryClient = useQueryClient();
  const [queryKey, path] = [["sites", site.id, "report-links"], `/sites/${site.id}/report-links`];
  const pages = usePages<ReportLink>(queryKey, path, { limit: PAGE_SIZE });
  const refresh = () => queryClient.invalidateQueries({ queryKey });
  const create = useMutation({
    mutationFn: () => api.post<ReportLink>(path, input),
    onSuccess: refresh,
    onError: showError,
  });
  return (
    <Card className="overflow-hidden">
      <CardHeader
        title="Share by link"
        description="Anyone with the link can read this report, for these dates and filters, and nothing else. They need no account."
      />
      <CardBody>
        <Button className="w-full" loading={create.isPending} onClick={() => create.mutate()}>
          <Link2 /> Create a link
        </Button>
      </CardBody>
      <QueryState query={pages} loading={<Skeleton className="m-4 mt-0 h-16" />}>
        {(links) =>
          links.length > 0 && (
            <ul aria-label="Shared links">
              {links.map((link) => (
                <LinkRow key={link.id} link={link} onRevoked={refresh} />
              ))}
            </ul>
          )
        }
      </QueryState>
      <ShowMore pages={pages} />
    </Card>
  );
}
