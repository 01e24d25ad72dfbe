import { useMutation, useQuery } from "@tanstack/react-query";
import { Sparkles } from "lucide-react";
import { useState } from "react";
import { api } from "@/components/api/client";
import { NoEngine } from "@/components/runs/no-engine";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { Select } from "@/components/ui/select";
import { Skeleton } from "@/components/ui/skeleton";
import { engineLabel } from "@/lib/engines/catalog";
import { formatDollars } from "@/lib/format";
import type { Keyword, SuggestionCost, Suggestions } from "@/lib/keywords/keyword-schema";
import { EvidenceButton } from "./evidence-button";
import { QuestionPicker } from "./question-picker";
import { useKeywordEdits } from "./use-keywords";

function Receipt({ suggestions: { modelPin, costUsd, evidenceId } }: { suggestions: Suggestions }) {
  return (
    <>
      Written by {modelPin}, {costUsd === null ? "at an unknown cost" : `for ${formatDollars(costUsd)}`}.{" "}
      <EvidenceButton evidenceId={evidenceId}>See the evidence.</EvidenceButton>
    </>
  );
}

interface SuggestProps {
  keywordId: string;
  onDone(): void;
}

function SuggestForm({ keywordId, onDone, costs }: SuggestProps & { costs: SuggestionCost[] }) {
  const { acceptSuggestions } = useKeywordEdits();
  const [engine, setEngine] = useState<string>();
  const chosen = costs.find((cost) => cost.engine === engine) ?? costs[0];
  const ask = useMutation({
    mutationFn: () => api.post<Suggestions>(`/keywords/${keywordId}/suggestions`, { engine: chosen?.engine }),
  });
  const suggestions = ask.data;
  if (!chosen) return <NoEngine />;
  if (suggestions && suggestions.data.length > 0) {
    return (
      <QuestionPicker
        questions={suggestions.data}
        onAccept={(texts) => acceptSuggestions(keywordId, suggestions.evidenceId, texts).then(onDone)}
      >
        <Receipt suggestions={suggestions} />
      </QuestionPicker>
    );
  }
  const cost =
    chosen.costUsd === null ? "Its price is unknown." : `It costs about ${formatDollars(chosen.costUsd)}.`;
  return (
    <div className="space-y-3">
      <Field label="Engine" hint={`One call, without web search. ${cost}`}>
        <Select value={chosen.engine} onChange={({ target }) => setEngine(target.value)}>
          {costs.map(({ engine, model }) => (
            <option key={engine} value={engine}>
              {engineLabel(engine)} ({model})
            </option>
          ))}
        </Select>
      </Field>
      {ask.error && <Notice tone="bad">{ask.error.message}</Notice>}
      {suggestions && (
        <Notice tone="warn" title="The reply held no new question">
          <Receipt suggestions={suggestions} />
        </Notice>
      )}
      <DialogFooter>
        <DialogClose />
        <Button variant="primary" loading={ask.isPending} onClick={() => ask.mutate()}>
          Ask {engineLabel(chosen.engine)}
        </Button>
      </DialogFooter>
    </div>
  );
}

function Suggest(props: SuggestProps) {
  const costs = useQuery({
    queryKey: ["suggestion-costs"],
    queryFn: () => api.get<{ data: SuggestionCost[] }>("/suggestion-costs"),
    staleTime: 0,
  });
  return (
    <QueryState query={costs} loading={<Skeleton className="h-32" />}>
      {({ data }) => <SuggestForm {...props} costs={data} />}
    </QueryState>
  );
}

export function SuggestPhrasingsButton({ keyword }: { keyword: Keyword }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <Dialog
      title={`More phrasings for “${keyword.text}”`}
      description="A model writes them in your site's language. It sees the keyword and nothing else about your brand."
      open={isOpen}
      onOpenChange={setOpen}
      trigger={
        <Button variant="ghost" size="sm" className="px-2 font-normal max-sm:gap-4.5">
          <Sparkles />
          Ask a model for more
        </Button>
      }
    >
      <Suggest keywordId={keyword.id} onDone={() => setOpen(false)} />
    </Dialog>
  );
}
