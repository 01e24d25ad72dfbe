import { BrandedBadge } from "@/components/keywords/branded-badge";
import { useSite } from "@/components/sites/site-context";
import { Badge } from "@/components/ui/badge";
import { Checkbox } from "@/components/ui/checkbox";
import { InfoPopover } from "@/components/ui/info-popover";
import { Table, Td, Th } from "@/components/ui/table";
import type { Candidate } from "@/lib/candidates/candidate-schema";
import { demandOf } from "@/lib/candidates/metrics";
import { formatCount, NO_VALUE, plural } from "@/lib/format";
import { INTENT_LOOKS } from "./intents";
import type { Selection } from "./use-selection";

const FIGURES = [
  { metric: "impressions", label: "Impressions" },
  { metric: "volume", label: "Volume" },
  { metric: "clicks", label: "Clicks" },
] as const;

const WIDE_ONLY = "max-sm:hidden";

function Variants({ variants, variantCount }: Candidate) {
  return (
    <InfoPopover
      trigger={
        <span className="whitespace-nowrap text-muted text-xs underline decoration-dotted underline-offset-2">
          +{plural(variantCount, "variant")}
        </span>
      }
    >
      <p className="mb-1 font-medium">Its figures include</p>
      <ul>
        {variants.map((variant) => (
          <li key={variant.text} className="flex justify-between gap-4">
            {variant.text}
            {demandOf(variant) > 0 && (
              <span className="shrink-0 text-muted tabular-nums">{formatCount(demandOf(variant))}</span>
            )}
          </li>
        ))}
        {variantCount > variants.length && (
          <li className="text-muted">And {formatCount(variantCount - variants.length)} more.</li>
        )}
      </ul>
    </InfoPopover>
  );
}

function IntentBadges({ intent, branded }: Candidate) {
  return (
    <span className="flex items-center gap-1">
      {branded && <BrandedBadge />}
      <Badge tone={INTENT_LOOKS[intent].tone}>{INTENT_LOOKS[intent].label}</Badge>
    </span>
  );
}

interface CandidateTableProps {
  label: string;
  candidates: readonly (Candidate & { topic?: string })[];
  selection: Selection;
}

export function CandidateTable({ label, candidates, selection }: CandidateTableProps) {
  const { canEdit } = useSite();
  const figures = FIGURES.filter(({ metric }) => candidates.some((candidate) => candidate[metric] !== null));
  const hasTopics = candidates.some(({ topic }) => topic);
  const tick = (rows: readonly Candidate[], name: string) => (
    <Checkbox
      aria-label={name}
      checked={rows.every(({ id }) => selection.ids.has(id))}
      onCheckedChange={(ticked) => selection.set(rows, ticked)}
    />
  );
  return (
    <Table label={label} className="[&_button]:scroll-mb-20">
      <thead>
        <tr>
          {canEdit && <Th className="w-0 pr-0">{tick(candidates, "All shown")}</Th>}
          <Th>Keyword</Th>
          {hasTopics && <Th className={WIDE_ONLY}>Topic</Th>}
          <Th className={WIDE_ONLY}>Intent</Th>
          {figures.map(({ metric, label }, index) => (
            <Th key={metric} numeric className={index > 0 ? WIDE_ONLY : undefined}>
              {label}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {candidates.map((candidate) => (
          <tr key={candidate.id}>
            {canEdit && <Td className="pr-0">{tick([candidate], candidate.text)}</Td>}
            <Td>
              <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                <span className="wrap-anywhere font-medium max-sm:w-full">{candidate.text}</span>
                <span className="sm:hidden">
                  <IntentBadges {...candidate} />
                </span>
                {candidate.variantCount > 0 && <Variants {...candidate} />}
              </div>
            </Td>
            {hasTopics && <Td className={`${WIDE_ONLY} text-muted`}>{candidate.topic}</Td>}
            <Td className={WIDE_ONLY}>
              <IntentBadges {...candidate} />
            </Td>
            {figures.map(({ metric }, index) => (
              <Td key={metric} numeric className={index > 0 ? WIDE_ONLY : undefined}>
                {candidate[metric] === null ? NO_VALUE : formatCount(candidate[metric])}
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
