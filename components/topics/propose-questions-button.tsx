import { useQuery } from "@tanstack/react-query";
import { MessageCirclePlus } from "lucide-react";
import { useState } from "react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { QuestionPicker } from "@/components/keywords/question-picker";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button, ButtonLink } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { plural } from "@/lib/format";
import type { Topic, TopicQuestion } from "@/lib/topics/topic-schema";

function Proposals({ topicId, onDone }: { topicId: string; onDone(): void }) {
  const { site } = useSite();
  const refresh = useRefreshSite();
  const path = `/topics/${topicId}/questions`;
  const query = useQuery({
    queryKey: ["sites", site.id, path],
    queryFn: () => api.get<{ data: TopicQuestion[] }>(path),
  });

  async function accept(texts: string[]) {
    await api.post(path, { texts });
    onDone();
    toast.success(`${plural(texts.length, "question")} tracked`, {
      description: "Listed under Keywords.",
    });
    await refresh();
  }

  return (
    <QueryState query={query} loading={<Skeleton className="h-56" />}>
      {({ data }) =>
        data.length > 0 ? (
          <QuestionPicker questions={data} onAccept={accept}>
            {(!site.category || site.competitors.length === 0) &&
              "A category and competitors in the site's settings would give more."}
          </QuestionPicker>
        ) : (
          <EmptyState
            className="py-6"
            title="Nothing new to propose"
            description="Questions are written from the site's category and competitors, in English, German, French or Spanish. Those that you track already are left out."
            actions={<ButtonLink href={`/sites/${site.id}/settings`}>Open site settings</ButtonLink>}
          />
        )
      }
    </QueryState>
  );
}

export function ProposeQuestionsButton({ topic }: { topic: Topic }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <Dialog
      title={`Questions for “${topic.name}”`}
      description="What buyers ask when they weigh their options, written from your category and competitors."
      open={isOpen}
      onOpenChange={setOpen}
      trigger={
        <Button variant="ghost" size="sm" aria-label={`Add questions to “${topic.name}”`}>
          <MessageCirclePlus className="size-3.5" />
          Add questions
        </Button>
      }
    >
      <Proposals topicId={topic.id} onDone={() => setOpen(false)} />
    </Dialog>
  );
}
