"use client";

import { Columns2 } from "lucide-react";
import Link from "next/link";
import { useSearchParams } from "next/navigation";
import { useMemo } from "react";
import { MENTION_LABELS, ORIGIN_LABELS } from "@/components/figures/labels";
import { Card, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loaded } from "@/components/ui/loaded";
import { Table, Td, Th } from "@/components/ui/table";
import { engineLabel } from "@/lib/engines/catalog";
import { formatDay, formatDollars, formatMoment, NO_VALUE } from "@/lib/format";
import type { EvidenceRecord } from "@/lib/review/review-schema";
import { type DiffPiece, diffTexts } from "./diff-texts";
import { STATUS_LABELS } from "./labels";
import { useRecord } from "./use-record";

const ONLY_IN = {
  A: "rounded-xs bg-bad/20 text-ink no-underline",
  B: "rounded-xs bg-good/20 text-ink no-underline",
};

function mentionOf({ id, check }: EvidenceRecord): string | null {
  if (check?.evidenceId !== id || !check.mentionType) return null;
  return `${MENTION_LABELS[check.mentionType].label}${check.review === "corrected" ? " (corrected)" : ""}`;
}

const FACTS: Record<string, (record: EvidenceRecord) => string | null | undefined> = {
  Site: ({ site }) => site?.name,
  Engine: ({ engine }) => engineLabel(engine),
  "Model pin": ({ modelPin }) => modelPin,
  "Prompt version": ({ promptVersion }) => promptVersion,
  Signal: ({ signalId }) => signalId,
  Origin: ({ origin }) => ORIGIN_LABELS[origin].label,
  Status: ({ status }) => STATUS_LABELS[status],
  Mention: mentionOf,
  Searched: ({ searched }) => (searched === null ? "Not known" : searched ? "Yes" : "No"),
  Cost: ({ origin, costUsd }) => (origin === "api" ? formatDollars(costUsd) : null),
  When: ({ origin, createdAt }) => (origin === "api" ? formatMoment : formatDay)(createdAt),
};

const TEXTS: Record<string, (record: EvidenceRecord) => string> = {
  Prompt: ({ prompt }) => prompt,
  Answer: ({ responseFull, errorMessage }) => responseFull || (errorMessage ?? ""),
  "Cited sources": ({ citedUrls, citedDomains }) => [...citedDomains, ...citedUrls].sort().join("\n"),
};

function FactTable({ a, b }: { a: EvidenceRecord; b: EvidenceRecord }) {
  const sides = [
    ["A", a],
    ["B", b],
  ] as const;
  return (
    <Card className="overflow-hidden">
      <Table label="The two calls" className="table-fixed">
        <thead>
          <tr>
            <Th className="w-24 sm:w-40">Call</Th>
            {sides.map(([side, { id }]) => (
              <Th key={side}>
                <Link className="link" href={`/admin/evidence/${id}`}>
                  Open {side}
                </Link>
              </Th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Object.entries(FACTS).map(([label, read]) => (
            <tr key={label}>
              <Th scope="row" className="whitespace-normal">
                {label}
              </Th>
              {sides.map(([side, record]) => (
                <Td key={side} className="wrap-anywhere py-1.5">
                  {read(a) === read(b) ? (
                    (read(record) ?? NO_VALUE)
                  ) : (
                    <mark className={ONLY_IN[side]}>{read(record) ?? NO_VALUE}</mark>
                  )}
                </Td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}

function Side({ side, pieces }: { side: "A" | "B"; pieces: DiffPiece[] }) {
  const Change = side === "A" ? "del" : "ins";
  return (
    <div className="min-w-0 p-4 sm:px-5">
      <h3 className="mb-1.5 font-medium text-muted text-xs">{side}</h3>
      <div dir="auto" className="wrap-anywhere whitespace-pre-wrap text-[13px] leading-relaxed">
        {pieces.length === 0 && <span className="text-muted">None</span>}
        {pieces.map(({ start, text, isChanged }) =>
          isChanged ? (
            <Change key={start} className={ONLY_IN[side]}>
              {text}
            </Change>
          ) : (
            text
          ),
        )}
      </div>
    </div>
  );
}

const HOW_MARKED = {
  word: "Words that only one side has are marked.",
  line: "These are too long or too different to compare by word, so whole lines are marked.",
  none: "These are too long and too different to mark.",
};

function TextPair({ title, a, b }: { title: string; a: string; b: string }) {
  const { unit, left, right } = useMemo(() => diffTexts(a, b), [a, b]);
  if (a === "" && b === "") return null;
  return (
    <Card role="region" aria-label={title}>
      <CardHeader
        title={title}
        description={a === b ? "The same on both sides." : HOW_MARKED[unit ?? "none"]}
      />
      <div className="grid border-t max-md:divide-y md:grid-cols-2 md:divide-x">
        <Side side="A" pieces={left} />
        <Side side="B" pieces={right} />
      </div>
    </Card>
  );
}

function Pair({ ids }: { ids: [string, string] }) {
  const first = useRecord(ids[0]);
  const second = useRecord(ids[1]);
  return (
    <Loaded query={first} skeleton="h-96">
      {(a) => (
        <Loaded query={second} skeleton="h-96" className="space-y-4">
          {(b) => (
            <>
              <FactTable a={a} b={b} />
              {Object.entries(TEXTS).map(([title, read]) => (
                <TextPair key={title} title={title} a={read(a)} b={read(b)} />
              ))}
            </>
          )}
        </Loaded>
      )}
    </Loaded>
  );
}

export function Comparison() {
  const search = useSearchParams();
  const [a, b] = [search.get("a"), search.get("b")];
  if (a && b) return <Pair ids={[a, b]} />;
  return (
    <Card>
      <EmptyState
        icon={Columns2}
        title="Nothing to compare"
        description="Tick two rows in the evidence list, then press Compare."
      />
    </Card>
  );
}
