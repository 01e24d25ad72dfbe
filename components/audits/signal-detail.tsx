import dynamic from "next/dynamic";
import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { Badge } from "@/components/ui/badge";
import { ExternalLink } from "@/components/ui/external-link";
import { Skeleton } from "@/components/ui/skeleton";
import type { PageNote, Signal } from "@/lib/audits/audit-schema";
import { formatPercent, formatRange } from "@/lib/format";

// It brings the Markdown parser, which only an opened signal needs.
const SignalAnswers = dynamic(async () => (await import("./signal-answers")).SignalAnswers, {
  loading: () => <Skeleton className="h-24" />,
});

function readable(url: string): string {
  const address = url.replace(/^https?:\/\//, "");
  try {
    return decodeURI(address);
  } catch {
    return address;
  }
}

export function PageNotes({ label, pages }: { label: string; pages: readonly PageNote[] }) {
  return (
    <ul aria-label={label} className="divide-y rounded-lg border text-[13px]">
      {pages.map(({ url, note }) => (
        <li key={url} className="wrap-anywhere flex flex-wrap justify-between gap-x-4 px-3 py-1.5">
          <ExternalLink href={url}>{readable(url)}</ExternalLink>
          <span dir="auto" className="text-muted">
            {note}
          </span>
        </li>
      ))}
    </ul>
  );
}

/** The rate of an indicative signal with its badge and model. Nothing for any other signal. */
export function SignalRate({ signal }: { signal: Signal }) {
  const { rate, n, ciLower, ciUpper, modelPins, promptVersion } = signal;
  if (!n || ciLower === null || ciUpper === null) return null;
  return (
    <p className="flex flex-wrap items-center gap-x-2 gap-y-1">
      <span className="font-semibold text-sm tabular-nums">{formatPercent(rate)}</span>
      <IndicativeBadge
        range={formatRange({ ciLower, ciUpper })}
        basis={{ checks: n, modelPins, promptVersions: promptVersion ? [promptVersion] : [] }}
      />
      <span className="wrap-anywhere font-mono text-muted text-xs">{modelPins.join(", ")}</span>
    </p>
  );
}

export const hasDetail = ({ fix, pages, evidenceIds }: Signal) =>
  Boolean(fix || pages.length || evidenceIds.length);

/** How to fix a signal, and the pages or answers behind it. */
export function SignalDetail({ auditId, signal }: { auditId: string; signal: Signal }) {
  const { id, fix, pages, others, n, evidenceIds } = signal;
  return (
    <div className="space-y-3">
      {fix && (
        <p className="wrap-anywhere rounded-lg bg-subtle px-3 py-2">
          <span className="font-medium">How to fix it.</span> {fix}
        </p>
      )}
      {pages.length > 0 && <PageNotes label="Pages concerned" pages={pages} />}
      {others.length > 0 && (
        <p className="flex flex-wrap items-center gap-1.5">
          <span className="text-muted text-xs">Others named</span>
          {others.map(({ name, answers }) => (
            <Badge key={name} className="max-w-full font-normal tabular-nums">
              <span className="truncate font-medium text-ink">{name}</span> {answers} of {n}
            </Badge>
          ))}
        </p>
      )}
      {evidenceIds.length > 0 && <SignalAnswers auditId={auditId} signalId={id} />}
    </div>
  );
}
