import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { SkippedRows } from "@/components/imports/skipped-rows";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import type { KeywordImport, Outcomes } from "@/lib/candidates/candidate-schema";
import { formatCount, plural } from "@/lib/format";

type Outcome = keyof Outcomes;

const OUTCOMES: Record<Outcome, { label: string; meaning: string }> = {
  added: { label: "New", meaning: "These become candidates." },
  merged: {
    label: "Merged",
    meaning: "Near-duplicates and repeats. Their figures count towards one candidate.",
  },
  known: { label: "Imported before", meaning: "Their figures are brought up to date." },
  tracked: { label: "Tracked already", meaning: "You track these, or a near-duplicate of each." },
};

function Examples({ outcome, result }: { outcome: Outcome; result: KeywordImport }) {
  const { count, examples } = result[outcome];
  return (
    <div className="text-[13px]">
      <p className="text-muted">{OUTCOMES[outcome].meaning}</p>
      <ul
        aria-label={OUTCOMES[outcome].label}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
        tabIndex={0}
        className="mt-2 max-h-56 divide-y overflow-y-auto rounded-lg border"
      >
        {examples.map(({ text, into }, index) => (
          <li key={index} className="wrap-anywhere px-3 py-1.5">
            {text}
            {into && into !== text && <span className="text-muted"> → {into}</span>}
            {into === text && outcome === "merged" && <span className="text-muted"> (repeated)</span>}
          </li>
        ))}
        {count > examples.length && (
          <li className="px-3 py-1.5 text-muted">And {formatCount(count - examples.length)} more.</li>
        )}
      </ul>
    </div>
  );
}

interface ImportPreviewProps {
  file: File;
  result: KeywordImport;
  onImported(): void;
}

export function ImportPreview({ file, result, onImported }: ImportPreviewProps) {
  const { site } = useSite();
  const refresh = useRefreshSite();
  const tabs = [
    ...(Object.keys(OUTCOMES) as Outcome[]).map((id) => ({
      id,
      label: OUTCOMES[id].label,
      count: result[id].count,
    })),
    { id: "skipped" as const, label: "Skipped", count: result.skipped.length },
  ];
  const [shown, setShown] = useState(tabs.find(({ count }) => count > 0)?.id ?? "skipped");
  const store = useMutation({
    mutationFn: () => api.upload<KeywordImport>(`/sites/${site.id}/keywords/import`, file),
    async onSuccess({ added }) {
      await refresh();
      const message = added.count > 0 ? `${plural(added.count, "candidate")} added` : "Candidates updated";
      // At the bottom it would cover the button that comes next.
      toast.success(message, { position: "top-center" });
      onImported();
    },
  });
  return (
    <>
      <div className="space-y-4">
        <div className="grid grid-cols-3 gap-1 rounded-lg bg-subtle p-1 sm:flex">
          {tabs.map(({ id, label, count }) => (
            <button
              key={id}
              type="button"
              disabled={count === 0}
              aria-pressed={id === shown}
              onClick={() => setShown(id)}
              className="flex grow flex-col justify-between rounded-md px-2.5 py-2 text-left enabled:hover:bg-surface disabled:text-muted aria-pressed:bg-surface aria-pressed:shadow-xs aria-pressed:ring-1 aria-pressed:ring-line-strong"
            >
              <span className="text-muted text-xs">{label}</span>
              <span className="font-semibold text-base tabular-nums">{formatCount(count)}</span>
            </button>
          ))}
        </div>
        {shown === "skipped" ? (
          <SkippedRows skipped={result.skipped} />
        ) : (
          <Examples outcome={shown} result={result} />
        )}
        {result.notes.length > 0 && (
          <p className="wrap-anywhere text-muted text-xs leading-normal">{result.notes.join(" ")}</p>
        )}
        {store.error && <Notice tone="bad">{store.error.message}</Notice>}
      </div>
      <DialogFooter>
        <DialogClose />
        <Button
          variant="primary"
          disabled={result.data.length === 0}
          loading={store.isPending}
          onClick={() => store.mutate()}
        >
          Import {plural(result.data.length, "keyword")}
        </Button>
      </DialogFooter>
    </>
  );
}
