import { useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useEffect, useRef } from "react";
import { toast } from "sonner";
import { useRefreshSite } from "@/components/sites/site-context";
import type { Run } from "@/lib/runs/run-schema";
import { describeOutcome } from "./describe-run";

const REFRESH_MS = 5000;

/** Refreshes what is on screen while a run goes on and when it ends, and says how it ended. */
export function useFollowRun(run: Run | null | undefined): void {
  const queryClient = useQueryClient();
  const refresh = useRefreshSite();
  const router = useRouter();

  const openOn = run && !run.endedAt ? run.siteId : null;
  useEffect(() => {
    if (!openOn) return;
    const timer = setInterval(
      () =>
        queryClient.invalidateQueries(
          // A run changes no keyword, and that list can be long.
          { queryKey: ["sites", openOn], predicate: ({ queryKey }) => queryKey[2] !== "keywords" },
          { cancelRefetch: false },
        ),
      REFRESH_MS,
    );
    return () => clearInterval(timer);
  }, [openOn, queryClient]);

  const previous = useRef(run);
  useEffect(() => {
    const before = previous.current;
    previous.current = run;
    if (before === undefined || !run?.endedAt || run.endedAt === before?.endedAt) return;
    refresh();
    // A page that shows imported answers does not change.
    const isHidden = !run.bridge && new URLSearchParams(location.search).get("origin") === "imported";
    toast(run.status === "cancelled" ? "Run cancelled" : "Run finished", {
      description: describeOutcome(run),
      action: isHidden && { label: "See the figures", onClick: () => router.push(`/sites/${run.siteId}`) },
    });
  }, [run, refresh, router]);
}
