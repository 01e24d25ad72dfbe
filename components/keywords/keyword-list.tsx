import { SearchX } from "lucide-react";
import { useDeferredValue, useState } from "react";
import { ExportButton } from "@/components/exports/export-button";
import { Button } from "@/components/ui/button";
import { Card, CardFooter, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { SearchInput } from "@/components/ui/search-input";
import { formatCount, plural } from "@/lib/format";
import type { Keyword } from "@/lib/keywords/keyword-schema";
import { searchKeywords } from "@/lib/keywords/search-keywords";
import { KeywordRow } from "./keyword-row";
import { useQueryCount } from "./use-query-count";

const PAGE_SIZE = 50;
/** So few keywords are shown with their phrasings. */
const FEW = 8;

function QuestionCount() {
  const { data, error } = useQueryCount();
  if (!data) return error ? "The questions could not be counted." : "Counting questions…";
  if (data.asked === 0) return "Every phrasing is off, so a run has nothing to ask.";
  const branded = data.branded > 0 ? `, ${formatCount(data.branded)} of them branded and counted apart` : "";
  return `A run asks each engine ${plural(data.asked, "question")}${branded}.`;
}

interface KeywordListProps {
  keywords: Keyword[];
  /** They come first, so that their phrasings can be read at once. */
  justAdded: Keyword[];
  linksToAnswers?: boolean;
}

export function KeywordList({ keywords, justAdded, linksToAnswers = false }: KeywordListProps) {
  const [search, setSearch] = useState("");
  const [limit, setLimit] = useState(PAGE_SIZE);
  const addedIds = new Set(justAdded.map(({ id }) => id));
  const found = searchKeywords(keywords, useDeferredValue(search)).sort(
    (a, b) => Number(addedIds.has(b.id)) - Number(addedIds.has(a.id)),
  );
  return (
    <Card>
      <CardHeader
        title={plural(keywords.length, "keyword")}
        description={<QuestionCount />}
        className="border-b"
        actions={
          <>
            {(keywords.length > FEW || search !== "") && (
              <SearchInput
                label="Search keywords and phrasings"
                placeholder="Search keywords"
                value={search}
                onValueChange={setSearch}
              />
            )}
            {linksToAnswers && (
              <ExportButton table="keywords" params={{ tracked: true, search: search.trim() }} />
            )}
          </>
        }
      />
      {found.length === 0 ? (
        <EmptyState
          icon={SearchX}
          title="No keyword or phrasing matches"
          actions={<Button onClick={() => setSearch("")}>Clear the search</Button>}
        />
      ) : (
        <ul aria-label="Keywords" className="divide-y">
          {found.slice(0, limit).map((keyword) => (
            <KeywordRow
              key={keyword.id}
              keyword={keyword}
              startsOpen={found.length <= FEW || (addedIds.size <= FEW && addedIds.has(keyword.id))}
              linksToAnswers={linksToAnswers}
            />
          ))}
        </ul>
      )}
      {found.length > limit && (
        <CardFooter className="justify-between">
          <p className="text-[13px] text-muted">
            Showing {formatCount(limit)} of {formatCount(found.length)}
          </p>
          <Button size="sm" onClick={() => setLimit(limit + PAGE_SIZE)}>
            Show more
          </Button>
        </CardFooter>
      )}
    </Card>
  );
}
