import { ChevronRight } from "lucide-react";
import { useState } from "react";
import { useSite } from "@/components/sites/site-context";
import { Badge } from "@/components/ui/badge";
import { cn } from "@/components/ui/cn";
import { formatDay, formatList, plural } from "@/lib/format";
import type { Gap } from "@/lib/gaps/gap-schema";
import { compareEngines } from "@/lib/trends/engine-order";
import { EngineColumn } from "./engine-column";

const NAMES_SHOWN = 3;

/** "Zedly, Orbo, Bix, and 2 more", the most named first. */
function listWinners({ checks }: Gap): string {
  const mentions = checks
    .filter(({ purpose, mentionType }) => purpose === "tracked" && mentionType === "absent")
    .flatMap(({ competitors }) => competitors);
  const names = [...Map.groupBy(mentions, (name) => name)]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([name]) => name);
  const more = names.length - NAMES_SHOWN;
  return formatList([...names.slice(0, NAMES_SHOWN), ...(more > 0 ? [`${more} more`] : [])]);
}

export function GapRow({ gap, startsOpen }: { gap: Gap; startsOpen: boolean }) {
  const { site } = useSite();
  const [isOpen, setOpen] = useState(startsOpen);
  const byEngine = [...Map.groupBy(gap.checks, ({ engine }) => engine)].sort(([a], [b]) =>
    compareEngines(a, b),
  );
  return (
    <li className="px-2 py-1.5 sm:px-3">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        className="flex w-full items-start gap-2 rounded-md px-2 py-1 text-left focus-visible:-outline-offset-2"
      >
        <ChevronRight className={cn("mt-0.5 text-muted transition-transform", isOpen && "rotate-90")} />
        <span className="flex min-w-0 flex-1 flex-wrap items-start justify-between gap-x-4 gap-y-1">
          <span className="min-w-0 flex-1 basis-64">
            <span className="wrap-anywhere block font-medium">{gap.query}</span>
            <span className="wrap-anywhere block text-muted text-xs leading-5">
              {site.name} is missing from {plural(gap.missed, "answer")}. Named instead: {listWinners(gap)}
            </span>
          </span>
          <span className="flex items-center gap-2 text-muted text-xs leading-5">
            {gap.checks.some(({ purpose }) => purpose === "gap") && <Badge>Asked again</Badge>}
            {formatDay(gap.day)}
          </span>
        </span>
      </button>
      {isOpen && (
        <div className="grid grid-cols-[repeat(auto-fit,minmax(13rem,1fr))] gap-3 px-2 pt-2 pb-3">
          {byEngine.map(([engine, checks]) => (
            <EngineColumn key={engine} engine={engine} checks={checks} />
          ))}
        </div>
      )}
    </li>
  );
}
