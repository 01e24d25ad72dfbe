import type { EngineId } from "@/lib/engines/catalog";

/** Its reply has come to this process, and Postgres still has it as in flight and unpaid. */
interface UnstoredCall {
  callKey: string;
  attempt: number;
  engine: EngineId;
  workspaceId: string;
  /** What it will take from the budget. */
  usd: number;
}

const calls = new Set<UnstoredCall>();

export function unstoredCalls(engine: EngineId): UnstoredCall[] {
  return [...calls].filter((call) => call.engine === engine);
}

/** Lets this process's next claim have the call's slot while `store` is at work. */
export function whileUnstored<Result>(call: UnstoredCall, store: () => Promise<Result>): Promise<Result> {
  calls.add(call);
  return store().finally(() => calls.delete(call));
}
