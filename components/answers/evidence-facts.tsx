import { ORIGIN_LABELS } from "@/components/figures/labels";
import { WeakPinBadge } from "@/components/figures/weak-pin-badge";
import { Fact, Facts } from "@/components/ui/facts";
import type { Evidence } from "@/lib/evidence/evidence-schema";
import { formatCount, formatDay, formatDollars, formatMoment } from "@/lib/format";

function ModelPin({ call }: { call: Pick<Evidence, "modelPin" | "weakPin"> }) {
  if (!call.modelPin) return <span className="text-muted">No model named</span>;
  return (
    <>
      <span className="font-mono text-xs">{call.modelPin}</span> {call.weakPin && <WeakPinBadge />}
    </>
  );
}

/** What a call was, and what it cost. */
export function EvidenceFacts({ call }: { call: Evidence }) {
  const isCall = call.origin === "api";
  return (
    <Facts>
      <Fact label="Model">
        <ModelPin call={call} />
      </Fact>
      <Fact label="Pin taken from">
        {isCall && (call.pinSource === "response" ? "The reply" : "The request")}
      </Fact>
      <Fact label="Requested">
        {call.modelRequested && call.modelRequested !== call.modelPin ? (
          <span className="font-mono text-xs">{call.modelRequested}</span>
        ) : null}
      </Fact>
      <Fact label="Served by">{call.upstreamProvider}</Fact>
      <Fact label="Prompt version">{call.promptVersion}</Fact>
      <Fact label="Searched the web">
        {call.searched === null ? "Not known" : call.searched ? "Yes" : "No"}
      </Fact>
      <Fact label="Tokens">
        {call.inputTokens !== null &&
          `${formatCount(call.inputTokens)} in, ${formatCount(call.outputTokens ?? 0)} out`}
      </Fact>
      <Fact label="Cost">{isCall ? formatDollars(call.costUsd) : "None: no call was made"}</Fact>
      <Fact label="Took">
        {call.latencyMs !== null && `${(call.latencyMs / 1000).toFixed(call.latencyMs < 1000 ? 2 : 1)} s`}
      </Fact>
      <Fact label="When">{isCall ? formatMoment(call.createdAt) : formatDay(call.createdAt)}</Fact>
      <Fact label="Origin">{ORIGIN_LABELS[call.origin].label}</Fact>
    </Facts>
  );
}
