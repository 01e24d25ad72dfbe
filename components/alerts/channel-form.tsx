import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { api } from "@/components/api/client";
import { fieldErrors } from "@/components/api/field-errors";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { SegmentedControl } from "@/components/ui/segmented-control";
import { MESSAGE_KINDS } from "@/db/vocabulary";
import type { Channel, CreatedChannel } from "@/lib/alerts/channels/channel-schema";
import { KINDS } from "@/lib/alerts/kinds";
import { useRefreshChannels } from "./use-alerts";

const TYPES = [
  { value: "slack", label: "Slack" },
  { value: "webhook", label: "Webhook" },
] as const;

const EXAMPLES = {
  slack: {
    name: "#marketing",
    url: "https://hooks.slack.com/services/…",
    hint: "In your Slack app's settings, add an incoming webhook for a channel and paste its address.",
  },
  webhook: {
    name: "Data warehouse",
    url: "https://example.com/citegauge",
    hint: "Each message is posted there as signed JSON.",
  },
};

interface ChannelFormProps {
  channel?: Channel;
  onSaved(secret?: string | null): void;
}

export function ChannelForm({ channel, onSaved }: ChannelFormProps) {
  const refresh = useRefreshChannels();
  const [type, setType] = useState(channel?.type ?? "slack");
  const [name, setName] = useState(channel?.name ?? "");
  const [url, setUrl] = useState("");
  const [kinds, setKinds] = useState(channel?.kinds ?? [...MESSAGE_KINDS]);
  const save = useMutation({
    mutationFn: (): Promise<Partial<CreatedChannel>> =>
      channel
        ? api.patch(`/alert-channels/${channel.id}`, { name, kinds, url: url || undefined })
        : api.post("/alert-channels", { type, name, kinds, url }),
    onSuccess({ secret }) {
      onSaved(secret);
      refresh();
    },
  });
  const errors = fieldErrors(save.error, ["name", "url"]);
  const example = type === "email" ? undefined : EXAMPLES[type];

  return (
    <Form onSubmit={() => save.mutate()} className="space-y-4">
      {!channel && <SegmentedControl label="Type" value={type} options={TYPES} onValueChange={setType} />}
      <Field label="Name" error={errors.name}>
        <Input
          required
          placeholder={example?.name}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      {example && (
        <Field
          label="Address"
          hint={channel ? `Leave it empty to keep the address at ${channel.host}.` : example.hint}
          error={errors.url}
        >
          <Input
            required={!channel}
            inputMode="url"
            autoComplete="off"
            placeholder={example.url}
            value={url}
            onChange={({ target }) => setUrl(target.value)}
          />
        </Field>
      )}
      <fieldset className="grid gap-x-4 gap-y-3 sm:grid-cols-2">
        <legend className="mb-2 font-medium text-[13px]">What it gets</legend>
        {MESSAGE_KINDS.map((kind) => (
          <Checkbox
            key={kind}
            label={KINDS[kind].label}
            hint={KINDS[kind].meaning}
            checked={kinds.includes(kind)}
            onCheckedChange={(checked) =>
              setKinds(checked ? [...kinds, kind] : kinds.filter((other) => other !== kind))
            }
          />
        ))}
      </fieldset>
      {errors.rest && <Notice tone="bad">{errors.rest}</Notice>}
      <DialogFooter>
        <DialogClose />
        <Button type="submit" variant="primary" loading={save.isPending}>
          {channel ? "Save channel" : "Add channel"}
        </Button>
      </DialogFooter>
    </Form>
  );
}
