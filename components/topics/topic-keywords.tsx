import { useState } from "react";
import { api } from "@/components/api/client";
import { useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { plural } from "@/lib/format";
import type { Keyword } from "@/lib/keywords/keyword-schema";
import type { Topic } from "@/lib/topics/topic-schema";
import { ChooseTopicDialog } from "./choose-topic-dialog";

const PAGE_SIZE = 100;

export interface TopicProps {
  topic: Topic;
  others: Topic[];
  keywords: Keyword[];
}

export function TopicKeywords({ topic, others, keywords }: TopicProps) {
  const { site, canEdit } = useSite();
  const [limit, setLimit] = useState(PAGE_SIZE);
  const [ticked, setTicked] = useState<string[]>([]);
  const keywordIds = ticked.filter((id) => keywords.some((keyword) => keyword.id === id));
  return (
    <div className="space-y-3 py-2 pr-2 pl-8">
      <ul
        aria-label={`Keywords of “${topic.name}”`}
        className="grid gap-x-6 gap-y-2 text-[13px] md:grid-cols-2"
      >
        {keywords.slice(0, limit).map(({ id, text }) => (
          <li key={id} className="wrap-anywhere">
            {canEdit ? (
              <Checkbox
                label={<span className="font-normal">{text}</span>}
                checked={keywordIds.includes(id)}
                onCheckedChange={(isOn) =>
                  setTicked(isOn ? [...keywordIds, id] : keywordIds.filter((other) => other !== id))
                }
              />
            ) : (
              text
            )}
          </li>
        ))}
      </ul>
      <div className="flex gap-2 empty:hidden">
        {canEdit && (
          <ChooseTopicDialog
            trigger={
              <Button size="sm" disabled={keywordIds.length === 0}>
                Move ticked keywords
              </Button>
            }
            title={`Move ${plural(keywordIds.length, "keyword")}`}
            submitLabel="Move"
            topics={others}
            onChoose={(id) => api.post(`/topics/${id}/keywords`, { keywordIds })}
            onCreate={(name) => api.post(`/sites/${site.id}/topics`, { name, keywordIds })}
          />
        )}
        {keywords.length > limit && (
          <Button size="sm" variant="ghost" onClick={() => setLimit(limit + PAGE_SIZE)}>
            Show more
          </Button>
        )}
      </div>
    </div>
  );
}
