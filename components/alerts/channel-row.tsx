import { useMutation } from "@tanstack/react-query";
import { Hash, Mail, Pencil, Trash2, Webhook } from "lucide-react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { showError } from "@/components/ui/show-error";
import { MESSAGE_KINDS } from "@/db/vocabulary";
import type { Channel } from "@/lib/alerts/channels/channel-schema";
import { KINDS } from "@/lib/alerts/kinds";
import { formatMoment, plural } from "@/lib/format";
import { ChannelDialog } from "./channel-dialog";
import { useInbox, useRefreshChannels } from "./use-alerts";

const ICONS = { email: Mail, slack: Hash, webhook: Webhook };

function describeKinds({ kinds }: Channel): string {
  if (kinds.length === MESSAGE_KINDS.length) return "All alerts and the weekly digest";
  return kinds.map((kind) => KINDS[kind].label).join(" · ") || "Paused: no kind is chosen";
}

function LastResult({ channel: { lastTriedAt, lastProblem, retrying } }: { channel: Channel }) {
  const retries = retrying > 0 && ` ${plural(retrying, "message")} will be tried again.`;
  if (!lastTriedAt) return <p className="text-muted">Nothing sent yet.</p>;
  if (!lastProblem)
    return (
      <p className="text-good">
        Delivered {formatMoment(lastTriedAt)}.{retries}
      </p>
    );
  return (
    <p className="text-bad">
      Failed {formatMoment(lastTriedAt)}: {lastProblem}
      {retries}
    </p>
  );
}

function ChannelActions({ channel, canSend }: { channel: Channel; canSend: boolean }) {
  const refresh = useRefreshChannels();
  const path = `/alert-channels/${channel.id}`;
  const test = useMutation({
    mutationFn: () => api.post<Channel>(`${path}/test`),
    async onSuccess({ lastProblem, type }) {
      await refresh();
      if (lastProblem) toast.error("The test was not delivered");
      else toast.success(type === "email" ? "Test sent to your address" : "Test delivered");
    },
    onError: showError,
  });
  return (
    <div className="flex gap-1 pl-11 sm:w-44 sm:pl-0">
      <Button
        size="sm"
        className="mr-1"
        disabled={!canSend}
        loading={test.isPending}
        onClick={() => test.mutate()}
      >
        Send a test
      </Button>
      <ChannelDialog
        channel={channel}
        trigger={
          <Button variant="ghost" size="icon" aria-label={`Edit ${channel.name}`}>
            <Pencil />
          </Button>
        }
      />
      {channel.type !== "email" && (
        <ConfirmDialog
          title={`Remove ${channel.name}?`}
          description="It gets no more messages, not even those that wait to be tried again."
          confirmLabel="Remove channel"
          trigger={
            <Button variant="ghost" size="icon" aria-label={`Remove ${channel.name}`}>
              <Trash2 />
            </Button>
          }
          onConfirm={() => api.delete(path).then(refresh)}
        />
      )}
    </div>
  );
}

export function ChannelRow({ channel, canEdit }: { channel: Channel; canEdit: boolean }) {
  const { type, name, host } = channel;
  const Icon = ICONS[type];
  const inbox = useInbox();
  const canSend = type !== "email" || inbox.data?.isMailConfigured !== false;
  return (
    <li
      aria-label={name}
      className="flex flex-col gap-x-6 gap-y-3 border-t p-4 sm:flex-row sm:items-center sm:px-5"
    >
      <div className="flex min-w-0 flex-1 gap-3">
        <span className="grid size-8 shrink-0 place-items-center rounded-md bg-subtle text-muted">
          <Icon />
        </span>
        <div className="wrap-anywhere min-w-0 space-y-0.5 text-[13px]">
          <h3 className="flex flex-wrap items-baseline gap-x-2 font-semibold text-sm">
            {name} {host && <span className="font-mono font-normal text-muted text-xs">{host}</span>}
          </h3>
          <p>{describeKinds(channel)}</p>
          {canSend ? (
            <LastResult channel={channel} />
          ) : (
            <p className="text-warn">No email is sent until an admin sets CITEGAUGE_SMTP_URL.</p>
          )}
        </div>
      </div>
      {canEdit && <ChannelActions channel={channel} canSend={canSend} />}
    </li>
  );
}
