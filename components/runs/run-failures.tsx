import { useMutation } from "@tanstack/react-query";
import { RotateCw, TriangleAlert } from "lucide-react";
import Link from "next/link";
import { api } from "@/components/api/client";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button, ButtonLink } from "@/components/ui/button";
import { showError } from "@/components/ui/show-error";
import { plural } from "@/lib/format";
import type { Run } from "@/lib/runs/run-schema";
import { answersPath, failureCauses, fixFor, listEngines } from "./describe-run";
import { useCurrentRun } from "./use-current-run";

export function RunFailures({ run }: { run: Run }) {
  const { canEdit, isAdmin } = useSite();
  const isAnyRunOpen = useCurrentRun()?.endedAt === null;
  const retry = useMutation({
    mutationFn: () => api.post<Run>(`/runs/${run.id}/retry`),
    onSuccess: useRefreshSite(),
    onError: showError,
  });
  return (
    <div className="mt-3 flex flex-wrap items-start gap-x-6 gap-y-2.5 rounded-lg bg-subtle px-3 py-2.5">
      <ul aria-label="Why checks failed" className="min-w-0 flex-1 basis-80 space-y-2">
        {failureCauses(run).map((cause) => (
          <li key={cause.message} className="flex gap-2">
            <TriangleAlert className="mt-0.5 size-3.5 text-warn" />
            <p className="wrap-anywhere">
              {cause.message}{" "}
              {cause.stopped && isAdmin && (
                <Link href={fixFor(cause).href} className="link">
                  {fixFor(cause).label}
                </Link>
              )}
              <span className="block text-muted text-xs">
                {plural(cause.checks, "check")} on {listEngines(cause.engines)}
              </span>
            </p>
          </li>
        ))}
      </ul>
      <div className="flex flex-wrap gap-2">
        {canEdit && run.origin === "api" && run.endedAt && (
          <Button size="sm" loading={retry.isPending} disabled={isAnyRunOpen} onClick={() => retry.mutate()}>
            <RotateCw className="size-3.5" />
            Retry failed checks
          </Button>
        )}
        <ButtonLink href={`${answersPath(run)}&status=failed`} prefetch={false} size="sm">
          See failed checks
        </ButtonLink>
      </div>
    </div>
  );
}
