import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { Dialog } from "@/components/ui/dialog";
import { ShownOnce } from "@/components/ui/shown-once";
import type { Channel } from "@/lib/alerts/channels/channel-schema";
import { ChannelForm } from "./channel-form";

const SECRET_HINT = "Your endpoint verifies each message with it, using any Standard Webhooks library.";

function Steps({ channel, close }: { channel?: Channel; close(): void }) {
  const [secret, setSecret] = useState<string | null>(null);

  function onSaved(newSecret?: string | null) {
    toast.success(channel ? "Channel saved" : "Channel added");
    if (newSecret) setSecret(newSecret);
    else close();
  }

  return secret ? (
    <ShownOnce label="Signing secret" value={secret} hint={SECRET_HINT} />
  ) : (
    <ChannelForm channel={channel} onSaved={onSaved} />
  );
}

/** Edits the channel, or without one adds one. */
export function ChannelDialog({ channel, trigger }: { channel?: Channel; trigger: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      title={channel ? "Edit channel" : "Add a channel"}
      trigger={trigger}
      open={open}
      onOpenChange={setOpen}
    >
      <Steps channel={channel} close={() => setOpen(false)} />
    </Dialog>
  );
}
