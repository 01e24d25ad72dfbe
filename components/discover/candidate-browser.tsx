import { SearchX } from "lucide-react";
import { useState } from "react";
import { usePages } from "@/components/api/use-pages";
import { ExportButton } from "@/components/exports/export-button";
import { useSite } from "@/components/sites/site-context";
import { EmptyState } from "@/components/ui/empty-state";
import { QueryState } from "@/components/ui/query-state";
import { SearchInput, useSettledText } from "@/components/ui/search-input";
import { Select } from "@/components/ui/select";
import { ShowMore } from "@/components/ui/show-more";
import { Skeleton } from "@/components/ui/skeleton";
import { INTENTS } from "@/db/vocabulary";
import type { Candidate } from "@/lib/candidates/candidate-schema";
import { CandidateTable } from "./candidate-table";
import { INTENT_LOOKS } from "./intents";
import type { Selection } from "./use-selection";

export function CandidateBrowser({ setAside, selection }: { setAside: boolean; selection: Selection }) {
  const { site } = useSite();
  const [typed, setTyped] = useState("");
  const search = useSettledText(typed);
  const [intent, setIntent] = useState("");

  const pages = usePages<Candidate>(["sites", site.id, "candidates"], `/sites/${site.id}/candidates`, {
    setAside,
    search,
    intent,
  });
  return (
    <>
      <div className="flex flex-wrap items-center gap-2 border-b px-4 py-3 sm:px-5">
        <SearchInput label="Search candidates" value={typed} onValueChange={setTyped} />
        <Select
          size="sm"
          aria-label="Intent"
          value={intent}
          onChange={({ target }) => setIntent(target.value)}
        >
          <option value="">Any intent</option>
          {INTENTS.filter((id) => setAside || id !== "navigating").map((id) => (
            <option key={id} value={id}>
              {INTENT_LOOKS[id].label}
            </option>
          ))}
        </Select>
        <span className="ml-auto">
          <ExportButton table="candidates" params={{ setAside, search, intent }} />
        </span>
        {setAside && (
          <p className="basis-full text-[13px] text-muted">
            These name your brand or look for one particular site, so they say little about being found. You
            can still track them.
          </p>
        )}
      </div>
      <QueryState query={pages} loading={<Skeleton className="m-4 h-64" />}>
        {(candidates) =>
          candidates.length > 0 ? (
            <CandidateTable
              label={setAside ? "Candidates set aside" : "All candidates"}
              candidates={candidates}
              selection={selection}
            />
          ) : (
            <EmptyState
              icon={SearchX}
              title="No candidates here"
              description={
                search || intent ? "Try other words, or any intent." : "Look under the other two headings."
              }
            />
          )
        }
      </QueryState>
      <ShowMore pages={pages} />
    </>
  );
}
