import { setTimeout as sleep } from "node:timers/promises";
import type { EngineId } from "@/lib/engines/catalog";
import type { EngineConfig } from "@/lib/engines/types";
import type { Claim } from "./claim-call";

/** How often the head of a line looks for a slot that another process has freed. */
const POLL_MS = 200;
const MAX_WAIT_MS = 10_000;

interface Line {
  /** Settles when everyone now in the line has left it. */
  emptied: Promise<unknown>;
  inFlight: number;
  callEnded: PromiseWithResolvers<void>;
  /** Postgres last refused a call beyond so many of ours. It is not asked for more until the next poll. */
  refusal?: { inFlight: number; pollAt: number };
}

const lines = new Map<EngineId, Line>();
let holds = 0;

function lineFor(engine: EngineId): Line {
  const line = lines.get(engine) ?? {
    emptied: Promise.resolve(),
    inFlight: 0,
    callEnded: Promise.withResolvers(),
  };
  lines.set(engine, line);
  return line;
}

async function claimAtHead(line: Line, concurrency: number, deadline: number, claim: () => Promise<Claim>) {
  while (holds === 0) {
    const { promise: callEnded } = line.callEnded;
    // Postgres is asked before giving up, since the call may need no slot: another worker may have it.
    const isLastTry = Date.now() >= deadline;
    const { inFlight, refusal } = line;
    const share = refusal && Date.now() < refusal.pollAt ? refusal.inFlight : concurrency;
    if (inFlight < share || isLastTry) {
      const result = await claim();
      if (result === "granted") line.inFlight++;
      if (result !== "engine_busy" || isLastTry) return result;
      line.refusal = { inFlight, pollAt: Date.now() + POLL_MS * (0.5 + Math.random()) };
    }
    const untilPollMs = (line.refusal?.pollAt ?? 0) - Date.now();
    await Promise.race([callEnded, sleep(untilPollMs > 0 ? untilPollMs : POLL_MS)]);
  }
  return "engine_busy";
}

/**
 * Waits behind this process's other questions to the engine, claims, and makes the call if it is granted.
 * The line only decides when to ask Postgres, so that a freed slot is filled at once and no crowd polls for it.
 */
export async function callInTurn<Result>(
  { engine, concurrency }: EngineConfig,
  claim: () => Promise<Claim>,
  call: () => Promise<Result>,
): Promise<{ claim: Claim; result?: Result }> {
  const line = lineFor(engine);
  const deadline = Date.now() + MAX_WAIT_MS;
  const turn = line.emptied.then(() => claimAtHead(line, concurrency, deadline, claim));
  line.emptied = turn.catch(() => {});
  const verdict = await turn;
  if (verdict !== "granted") return { claim: verdict };
  try {
    return { claim: verdict, result: await call() };
  } finally {
    line.inFlight--;
    line.callEnded.resolve();
    line.callEnded = Promise.withResolvers();
  }
}

/** Starts no call until `work` ends. A process that is stopping might not live to store the answer. */
export async function withoutNewCalls(work: () => Promise<unknown>): Promise<void> {
  holds++;
  await work().finally(() => holds--);
}
