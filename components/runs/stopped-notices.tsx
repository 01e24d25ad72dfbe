import { X } from "lucide-react";
import { useSite } from "@/components/sites/site-context";
import { Button, ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useStoredState } from "@/components/use-stored-state";
import { plural } from "@/lib/format";
import type { Run } from "@/lib/runs/run-schema";
import { failureCauses, fixFor, listEngines } from "./describe-run";

/** Each cause that stopped calls in the last run, until it is dismissed. A retry that meets it says it again. */
export function StoppedNotices({ run }: { run: Run }) {
  const { isAdmin } = useSite();
  const [stored, store] = useStoredState<Pick<Run, "endedAt"> & { messages: string[] }>(
    "localStorage",
    `dismissed-causes:${run.siteId}`,
  );
  const dismissed = stored?.endedAt === run.endedAt ? stored.messages : [];
  return failureCauses(run)
    .filter(({ stopped, message }) => stopped && !dismissed.includes(message))
    .map((cause) => {
      const isBudget = cause.code === "budget";
      const title = isBudget
        ? "The last run stopped at the budget"
        : `${listEngines(cause.engines)} stopped in the last run`;
      const fix = fixFor(cause);
      return (
        <Notice
          key={cause.message}
          tone="warn"
          title={title}
          className="print:hidden"
          actions={
            <>
              {isAdmin && (
                <ButtonLink href={fix.href} size="sm">
                  {fix.label}
                </ButtonLink>
              )}
              <ButtonLink href={`/sites/${run.siteId}/runs`} size="sm">
                See the run
              </ButtonLink>
              <Button
                variant="ghost"
                size="icon"
                aria-label={`Dismiss: ${title}`}
                onClick={() => store({ endedAt: run.endedAt, messages: [...dismissed, cause.message] })}
              >
                <X />
              </Button>
            </>
          }
        >
          {cause.message} {!isAdmin && !isBudget && "Only an admin can fix this. "}
          Your rates leave out the {plural(cause.checks, "failed check")}.
        </Notice>
      );
    });
}
