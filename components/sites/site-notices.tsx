"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import { RunProgressNotice } from "@/components/runs/run-progress-notice";
import { StoppedNotices } from "@/components/runs/stopped-notices";
import { useCurrentRun } from "@/components/runs/use-current-run";
import { useFollowRun } from "@/components/runs/use-follow-run";
import { ButtonLink } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Notice } from "@/components/ui/notice";
import { ReclassifyingNotice } from "./reclassifying-notice";
import { SampleBanner } from "./sample-banner";
import { useSite } from "./site-context";

/** What stands above every page of a site. */
export function SiteNotices() {
  const { site } = useSite();
  const run = useCurrentRun();
  useFollowRun(run);
  const page = useSelectedLayoutSegment();
  // That page gives each run's causes of failure itself, and holds the schedule.
  const isRunsPage = page === "runs";
  return (
    <div
      className={cn("mb-5 space-y-2 empty:hidden", (page === "settings" || page === "audits") && "max-w-4xl")}
    >
      {site.isSample && <SampleBanner />}
      <ReclassifyingNotice />
      {run && !run.endedAt && <RunProgressNotice run={run} />}
      {run?.endedAt && !isRunsPage && <StoppedNotices run={run} />}
      {site.scheduleProblem && (
        <Notice
          tone="warn"
          title="The last scheduled run could not start"
          className="print:hidden"
          actions={
            !isRunsPage && (
              <ButtonLink href={`/sites/${site.id}/runs`} size="sm">
                See the schedule
              </ButtonLink>
            )
          }
        >
          {site.scheduleProblem}
        </Notice>
      )}
    </div>
  );
}
