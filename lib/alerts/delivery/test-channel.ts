import { newId } from "@/db/schema/columns";
import type { Actor } from "@/lib/accounts/actor";
import { getEmail } from "@/lib/accounts/get-email";
import { rateLimit } from "@/lib/rate-limits/rate-limit";
import { inWorkspace } from "@/lib/teams/workspace-choice";
import type { Channel } from "../channels/channel-schema";
import { requireEditableChannel } from "../channels/channel-store";
import { getChannel } from "../channels/list-channels";
import type { Message } from "./message";
import { sendMessage } from "./send-message";

const testsByUser = rateLimit({ name: "channel-test", attempts: 30, perSeconds: 600, what: "test messages" });

/** Makes one try at once, and gives the channel with its result. A test mail goes only to whoever asked. */
export async function testChannel(actor: Actor, channelId: string): Promise<Channel> {
  const channel = await requireEditableChannel(actor, channelId);
  await testsByUser.consume(actor.userId);
  const message: Message = {
    kind: "test",
    timestamp: new Date().toISOString(),
    heading: "A test from Citegauge",
    paragraphs: [`The channel “${channel.name}” works. Alerts will arrive here.`],
    sections: [],
    action: { label: "See the channels", path: inWorkspace(channel.workspaceId, "/settings/alerts") },
    note: "",
    data: { workspaceId: channel.workspaceId, channelId: channel.id },
  };
  const to = channel.type === "email" ? await getEmail(actor) : undefined;
  await sendMessage(channel, { id: newId(), message, to });
  return getChannel(actor, channel.id);
}
