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
  /** Calls in flight, and claims under way. */
  taken: number;
  /** Slots that this process has given up, and that nobody has asked for since. */
  freed: number;
  slotFreed: PromiseWithResolvers<void>;
  /** Postgres has just said that the engine is busy, and is not asked again before this time. */
  busyUntil: number;
}

const lines = new Map<EngineId, Line>();
let holds = 0;

function lineFor(engine: EngineId): Line {
  const line = lines.get(engine) ?? {
    ...{ emptied: Promise.resolve(), taken: 0, freed: 0, busyUntil: 0 },
    slotFreed: Promise.withResolvers(),
  };
  lines.set(engine, line);
  return line;
}

function freeSlot(line: Line): void {
  line.taken--;
  line.freed++;
  line.slotFreed.resolve();
  line.slotFreed = Promise.withResolvers();
}

async function takeSlot(line: Line, claim: () => Promise<Claim>): Promise<Claim> {
  line.taken++;
  let verdict: Claim | undefined;
  try {
    verdict = await claim();
    return verdict;
  } finally {
    if (verdict === "engine_busy") {
      line.taken--;
      line.busyUntil = Date.now() + POLL_MS * (0.5 + Math.random());
    } else if (verdict !== "granted") freeSlot(line);
  }
}

/** Gives the claim in an object, so that the line can move on before Postgres has answered it. */
async function claimAtHead(line: Line, concurrency: number, deadline: number, claim: () => Promise<Claim>) {
  while (holds === 0) {
    if (line.freed > 0) {
      line.freed--;
      return { claiming: takeSlot(line, claim) };
    }
    const { promise: slotFreed } = line.slotFreed;
    // Postgres is asked before giving up, since the call may need no slot: another worker may have it.
    const isLastTry = Date.now() >= deadline;
    if (isLastTry || (line.taken < concurrency && Date.now() >= line.busyUntil)) {
      const verdict = await takeSlot(line, claim);
      if (verdict !== "engine_busy" || isLastTry) return { claiming: verdict };
    }
    const pauseMs = line.busyUntil - Date.now();
    await Promise.race([slotFreed, sleep(pauseMs > 0 ? pauseMs : POLL_MS)]);
  }
  return { claiming: "engine_busy" as const };
}

async function claimInTurn(line: Line, concurrency: number, claim: () => Promise<Claim>): Promise<Claim> {
  const deadline = Date.now() + MAX_WAIT_MS;
  for (;;) {
    const turn = line.emptied.then(() => claimAtHead(line, concurrency, deadline, claim));
    line.emptied = turn.catch(() => {});
    const verdict = await (await turn).claiming;
    // Before the deadline, it means that another process took the freed slot first.
    if (verdict !== "engine_busy" || holds > 0 || Date.now() >= deadline) return verdict;
  }
}

/**
 * Waits behind this process's other questions to the engine, claims, and makes the call if it is granted.
 * The line only decides when to ask Postgres, so that a freed slot is filled at once and no crowd polls for it.
 */
export async function callInTurn<Result>(
  { engine, concurrency }: EngineConfig,
  claim: () => Promise<Claim>,
  call: (freeSlotEarly: () => void) => Promise<Result>,
): Promise<{ claim: Claim; result?: Result }> {
  const line = lineFor(engine);
  const verdict = await claimInTurn(line, concurrency, claim);
  if (verdict !== "granted") return { claim: verdict };
  let isHeld = true;
  const release = () => {
    if (isHeld) freeSlot(line);
    isHeld = false;
  };
  return { claim: verdict, result: await call(release).finally(release) };
}

/** Starts no call until `work` ends. A process that is stopping might not live to store the answer. */
export async function withoutNewCalls(work: () => Promise<unknown>): Promise<void> {
  holds++;
  await work().finally(() => holds--);
}
