import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useRefreshSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { Select } from "@/components/ui/select";
import { MAX_TOPIC_NAME_LENGTH } from "@/lib/topics/limits";
import type { Topic } from "@/lib/topics/topic-schema";

const NEW = "new";

interface Choice {
  topics: Topic[];
  submitLabel: string;
  onChoose(topicId: string): Promise<unknown>;
  /** Offers a new topic beside those that exist. */
  onCreate?(name: string): Promise<unknown>;
}

function ChoiceForm({ topics, submitLabel, onChoose, onCreate, onDone }: Choice & { onDone(): void }) {
  const refresh = useRefreshSite();
  const [topicId, setTopicId] = useState(topics.length > 0 ? "" : NEW);
  const [name, setName] = useState("");
  const save = useMutation({
    mutationFn: () => (topicId === NEW && onCreate ? onCreate(name) : onChoose(topicId)),
    onSuccess() {
      onDone();
      refresh();
    },
  });

  return (
    <Form onSubmit={() => save.mutate()} className="space-y-3">
      <Field label="Into" hint="Past answers go along with their keywords.">
        <Select required value={topicId} onChange={({ target }) => setTopicId(target.value)}>
          <option value="">Choose a topic</option>
          {onCreate && <option value={NEW}>A new topic…</option>}
          {topics.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      </Field>
      {topicId === NEW && (
        <Field label="Name">
          <Input
            required
            maxLength={MAX_TOPIC_NAME_LENGTH}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        </Field>
      )}
      {save.error && <Notice tone="bad">{save.error.message}</Notice>}
      <DialogFooter>
        <DialogClose />
        <Button type="submit" variant="primary" loading={save.isPending}>
          {submitLabel}
        </Button>
      </DialogFooter>
    </Form>
  );
}

export function ChooseTopicDialog({
  trigger,
  title,
  ...choice
}: Choice & { trigger: ReactNode; title: string }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <Dialog size="sm" trigger={trigger} title={title} open={isOpen} onOpenChange={setOpen}>
      <ChoiceForm {...choice} onDone={() => setOpen(false)} />
    </Dialog>
  );
}
