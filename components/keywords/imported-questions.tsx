import { useMutation } from "@tanstack/react-query";
import Link from "next/link";
import { useState } from "react";
import { toast } from "sonner";
import { usePages } from "@/components/api/use-pages";
import { useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { ErrorState } from "@/components/ui/error-state";
import { showError } from "@/components/ui/show-error";
import { ShowMore } from "@/components/ui/show-more";
import { formatCount } from "@/lib/format";
import type { Keyword } from "@/lib/keywords/keyword-schema";
import { BrandedBadge } from "./branded-badge";
import { useKeywordEdits } from "./use-keywords";

const PAGE_SIZE = 50;

function ImportedQuestion({ keyword: { id, text, queries } }: { keyword: Keyword }) {
  const { site, canEdit } = useSite();
  const { addKeywords } = useKeywordEdits();
  const track = useMutation({
    mutationFn: () => addKeywords([text], false),
    onSuccess: () => toast.success("Now tracked", { description: "Runs will ask it as it is written." }),
    onError: showError,
  });
  const isBranded = queries.some(({ branded }) => branded);
  return (
    <li className="flex min-h-11 items-center gap-3 px-4 py-1.5 text-[13px] sm:px-5">
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-2">
        <Link
          href={`/sites/${site.id}/answers?keywordId=${id}&origin=imported&range=all${isBranded ? "&branded=true" : ""}`}
          prefetch={false}
          className="wrap-anywhere rounded-xs hover:underline"
        >
          {text}
        </Link>
        {isBranded && <BrandedBadge />}
      </div>
      {canEdit && (
        <Button
          size="sm"
          aria-label={`Track “${text}”`}
          loading={track.isPending}
          onClick={() => track.mutate()}
        >
          Track
        </Button>
      )}
    </li>
  );
}

/** Shows nothing for a site that has none. */
export function ImportedQuestions() {
  const { site } = useSite();
  const [isOpen, setOpen] = useState(false);
  const query = usePages<Keyword>(["sites", site.id, "keywords", "imported"], `/sites/${site.id}/keywords`, {
    source: "answer_import",
    limit: PAGE_SIZE,
  });
  if (!query.data && query.error) {
    return (
      <ErrorState
        title="Imported questions could not be loaded"
        error={query.error}
        onRetry={query.refetch}
      />
    );
  }
  if (!query.data?.length) return null;
  return (
    <Card>
      <CardHeader
        title="Questions from imported answers"
        description="Runs do not ask these, so they cost nothing. Track one to have it asked from now on."
        actions={
          <Button size="sm" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {isOpen ? "Hide" : `Show ${formatCount(query.data.length)}${query.hasNextPage ? "+" : ""}`}
          </Button>
        }
      />
      {isOpen && (
        <>
          <ul aria-label="Questions from imported answers" className="divide-y border-t">
            {query.data.map((keyword) => (
              <ImportedQuestion key={keyword.id} keyword={keyword} />
            ))}
          </ul>
          <ShowMore pages={query} />
        </>
      )}
    </Card>
  );
}
