import type { ReactNode } from "react";
import { useSite } from "@/components/sites/site-context";
import { ButtonLink } from "@/components/ui/button";
import { Card, CardFooter } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Audit } from "@/lib/audits/audit-schema";
import { signalLabel } from "@/lib/audits/catalog";
import { AGENT_NAME } from "@/lib/fetcher/agent-name";
import { plural } from "@/lib/format";
import { pointsLost } from "./points-lost";
import { Score } from "./score";

const FIXES_SHOWN = 3;

/** The score and the fixes that are worth most, or why there is no score. */
export function AuditHeadline({ audit, action }: { audit: Audit; action?: ReactNode }) {
  const { site, canEdit } = useSite();
  if (audit.problem) {
    const settings = canEdit && (
      <ButtonLink size="sm" href={`/sites/${site.id}/settings`}>
        Site settings
      </ButtonLink>
    );
    return (
      <Notice tone="warn" title="The site could not be read, so it has no score" actions={action ?? settings}>
        <p>{audit.problem}</p>
        <p className="mt-1">
          Check the site's address, and that robots.txt and any firewall let {AGENT_NAME} in.
        </p>
      </Notice>
    );
  }
  if (audit.score === null) return null;
  const fixes = audit.signals
    .filter((signal) => pointsLost(signal) > 0)
    .sort((a, b) => pointsLost(b) - pointsLost(a));
  const pages = audit.pages.filter(({ problem }) => !problem).length;
  return (
    <Card>
      <div className="grid gap-x-10 gap-y-5 p-4 sm:grid-cols-[14rem_1fr] sm:p-5">
        <div>
          <Score label="AI-readiness score" score={audit.score} />
          <p className="mt-3 text-muted text-xs leading-normal">
            Measured on {plural(pages, "page")}, score version {audit.scoreVersion}. It rates how easy the
            site is for a machine to read, and does not predict citations.
          </p>
        </div>
        <div className="min-w-0 text-[13px]">
          <h2 className="text-muted">{fixes.length > 0 ? "Fix these first" : "Full marks"}</h2>
          {fixes.length === 0 && <p className="mt-2">Every readiness factor has its full points.</p>}
          <ol className="mt-2 space-y-2.5">
            {fixes.slice(0, FIXES_SHOWN).map((signal) => (
              <li key={signal.id}>
                <p className="flex justify-between gap-3 font-medium">
                  {signalLabel(signal.id)}
                  <span className="whitespace-nowrap text-good tabular-nums">
                    +{plural(pointsLost(signal), "point")}
                  </span>
                </p>
                <p className="text-muted">{signal.fix}</p>
              </li>
            ))}
          </ol>
        </div>
      </div>
      {action && <CardFooter>{action}</CardFooter>}
    </Card>
  );
}
