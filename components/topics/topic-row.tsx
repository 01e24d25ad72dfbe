import { ChevronRight, Merge, Pencil } from "lucide-react";
import { useState } from "react";
import { api } from "@/components/api/client";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { TextForm } from "@/components/ui/text-form";
import { plural } from "@/lib/format";
import { ChooseTopicDialog } from "./choose-topic-dialog";
import { ProposeQuestionsButton } from "./propose-questions-button";
import { TopicKeywords, type TopicProps } from "./topic-keywords";

const PREVIEW = 6;

export function TopicRow({ topic, others, keywords }: TopicProps) {
  const { canEdit } = useSite();
  const refresh = useRefreshSite();
  const [isOpen, setOpen] = useState(false);
  const [renaming, setRenaming] = useState<"open" | "closed">();
  const { id, name } = topic;

  async function rename(newName: string) {
    await api.patch(`/topics/${id}`, { name: newName });
    await refresh();
    setRenaming("closed");
  }

  return (
    <li className="px-2 py-1.5 sm:px-3">
      {renaming === "open" ? (
        <div className="flex px-2">
          <TextForm
            label="Name of the topic"
            field="name"
            initialText={name}
            submitLabel="Save"
            onSave={rename}
            onCancel={() => setRenaming("closed")}
          />
        </div>
      ) : (
        <div className="flex flex-wrap items-center">
          <button
            type="button"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
            className="flex min-w-0 flex-1 basis-64 items-start gap-2 rounded-md px-2 py-1 text-left focus-visible:-outline-offset-2"
          >
            <ChevronRight className={cn("mt-0.5 text-muted transition-transform", isOpen && "rotate-90")} />
            <span className="min-w-0">
              <span className="flex flex-wrap items-baseline gap-x-3">
                <span className="wrap-anywhere font-medium">{name}</span>
                <span className="text-muted text-xs">{plural(topic.keywords, "keyword")}</span>
                {topic.edited && <Badge>Edited</Badge>}
              </span>
              {!isOpen && (
                <span className="block truncate text-muted text-xs leading-5">
                  {keywords
                    .slice(0, PREVIEW)
                    .map(({ text }) => text)
                    .join(" · ")}
                </span>
              )}
            </span>
          </button>
          {canEdit && (
            <div className="flex max-sm:ml-5.5">
              <ProposeQuestionsButton topic={topic} />
              <Button
                variant="ghost"
                size="icon"
                aria-label={`Rename “${name}”`}
                title="Rename"
                autoFocus={renaming === "closed"}
                onClick={() => setRenaming("open")}
              >
                <Pencil className="size-3.5" />
              </Button>
              {others.length > 0 && (
                <ChooseTopicDialog
                  trigger={
                    <Button variant="ghost" size="icon" aria-label={`Merge “${name}”`} title="Merge">
                      <Merge className="size-3.5" />
                    </Button>
                  }
                  title={`Merge “${name}” into another topic`}
                  submitLabel="Merge"
                  topics={others}
                  onChoose={(intoId) => api.post(`/topics/${id}/merge`, { intoId })}
                />
              )}
            </div>
          )}
        </div>
      )}
      {isOpen && <TopicKeywords topic={topic} others={others} keywords={keywords} />}
    </li>
  );
}
