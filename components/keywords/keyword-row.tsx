import { ChevronRight, MessageSquareText, Pencil, Trash2 } from "lucide-react";
import { useState } from "react";
import { toast } from "sonner";
import { useSite } from "@/components/sites/site-context";
import { Button, ButtonLink } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { TextForm } from "@/components/ui/text-form";
import { plural } from "@/lib/format";
import type { Keyword } from "@/lib/keywords/keyword-schema";
import { BrandedBadge } from "./branded-badge";
import { PhrasingList } from "./phrasing-list";
import { describeKeywordSource } from "./provenance";
import { useKeywordEdits } from "./use-keywords";

function describePhrasings({ queries }: Keyword): string {
  const on = queries.filter(({ enabled }) => enabled).length;
  if (on === 0) return "Not asked";
  return on === queries.length ? plural(on, "phrasing") : `${on} of ${queries.length} phrasings on`;
}

interface KeywordRowProps {
  keyword: Keyword;
  startsOpen: boolean;
  linksToAnswers: boolean;
}

export function KeywordRow({ keyword, startsOpen, linksToAnswers }: KeywordRowProps) {
  const { site, canEdit } = useSite();
  const { rewordKeyword, deleteKeyword } = useKeywordEdits();
  const [chosenOpen, setOpen] = useState<boolean>();
  const isOpen = chosenOpen ?? startsOpen;
  const [rewording, setRewording] = useState<"open" | "closed">();
  const { id, text, queries } = keyword;
  const isBranded = queries.length > 0 && queries.every(({ branded }) => branded);

  return (
    <li className="px-2 py-1.5 sm:px-3">
      {rewording === "open" ? (
        <div className="flex px-2">
          <TextForm
            label="Keyword"
            initialText={text}
            hint="New words get new phrasings, and those you wrote are kept. Past answers stay in your figures."
            submitLabel="Save"
            onSave={(newText) => rewordKeyword(id, newText).then(() => setRewording("closed"))}
            onCancel={() => setRewording("closed")}
          />
        </div>
      ) : (
        <div className="flex items-center">
          <button
            type="button"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
            className="flex min-h-8 min-w-0 flex-1 items-center gap-2 rounded-md px-2 py-1 text-left focus-visible:-outline-offset-2"
          >
            <ChevronRight className={cn("text-muted transition-transform", isOpen && "rotate-90")} />
            <span className="flex min-w-0 gap-x-3 max-sm:flex-col sm:items-baseline">
              <span className="wrap-anywhere font-medium">{text}</span>
              <span className="text-muted text-xs sm:shrink-0">
                {describePhrasings(keyword)} · {describeKeywordSource(keyword)}
              </span>
            </span>
          </button>
          {isBranded && !isOpen && (
            <span className="mr-2 flex">
              <BrandedBadge />
            </span>
          )}
          {linksToAnswers && (
            <ButtonLink
              href={`/sites/${site.id}/answers?keywordId=${id}&range=all${isBranded ? "&branded=true" : ""}`}
              prefetch={false}
              variant="ghost"
              size="icon"
              aria-label={`Answers for “${text}”`}
              title="Answers"
            >
              <MessageSquareText className="size-3.5" />
            </ButtonLink>
          )}
          {canEdit && (
            <>
              <Button
                variant="ghost"
                size="icon"
                aria-label={`Reword “${text}”`}
                title="Reword"
                autoFocus={rewording === "closed"}
                onClick={() => setRewording("open")}
              >
                <Pencil className="size-3.5" />
              </Button>
              <ConfirmDialog
                trigger={
                  <Button variant="ghost" size="icon" aria-label={`Delete “${text}”`} title="Delete">
                    <Trash2 className="size-3.5" />
                  </Button>
                }
                title={`Delete “${text}”?`}
                description="Runs will no longer ask about it. Its past answers stay, and still count in the figures of their days."
                confirmLabel="Delete keyword"
                onConfirm={() => deleteKeyword(id).then(() => toast.success("Keyword deleted"))}
              />
            </>
          )}
        </div>
      )}
      {isOpen && (
        <div className="pb-1 pl-2 sm:pl-8">
          <PhrasingList keyword={keyword} />
        </div>
      )}
    </li>
  );
}
