import { RefreshCw } from "lucide-react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { useTrackedKeywords } from "@/components/keywords/use-keywords";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { plural } from "@/lib/format";
import type { Topic } from "@/lib/topics/topic-schema";
import { TopicRow } from "./topic-row";

export function TopicList({ topics }: { topics: Topic[] }) {
  const { site, canEdit } = useSite();
  const refresh = useRefreshSite();
  const keywords = useTrackedKeywords();

  async function regroup() {
    await api.post(`/sites/${site.id}/topics/regroup`);
    await refresh();
    toast.success("Keywords grouped again");
  }

  return (
    <Card>
      <CardHeader
        title={plural(topics.length, "topic")}
        description="A new keyword joins the keywords that are most like it. What you rename, merge or move stays that way."
        className="border-b"
        actions={
          canEdit && (
            <ConfirmDialog
              trigger={
                <Button size="sm">
                  <RefreshCw className="size-3.5" />
                  Group again
                </Button>
              }
              title="Group the keywords again?"
              description="Topics marked “Edited” keep their names and keywords. The others are formed afresh. No answer is lost."
              confirmLabel="Group again"
              variant="primary"
              onConfirm={regroup}
            />
          )
        }
      />
      <QueryState query={keywords} loading={<Skeleton className="m-4 h-48" />}>
        {(all) => (
          <ul aria-label="Topics" className="divide-y">
            {topics.map((topic) => (
              <TopicRow
                key={topic.id}
                topic={topic}
                others={topics.filter(({ id }) => id !== topic.id)}
                keywords={all.filter(({ topicId }) => topicId === topic.id)}
              />
            ))}
          </ul>
        )}
      </QueryState>
    </Card>
  );
}
