import { and, eq, isNotNull, not, type SQL, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { executeUnderLock } from "@/db/locks";
import { callClaims } from "@/db/schema";
import { budgetIsSpent } from "@/lib/budget/get-spend";
import { recordSpend } from "@/lib/budget/record-spend";
import type { EngineConfig } from "@/lib/engines/types";
import { log } from "@/lib/log";
import type { Question } from "./question";

export const LEASE_SECONDS = 20;
const RENEW_EVERY_MS = 4000;

// The database's clock, so that workers need not agree on the time.
const now = sql`statement_timestamp()`;
const leaseEnd = sql`${now} + make_interval(secs => ${LEASE_SECONDS})`;

export type Claim =
  | "granted"
  /** The engine is at its limit of calls in flight or per minute. */
  | "engine_busy"
  | "over_budget"
  | "withdrawn"
  | "in_flight"
  /** Its evidence has been stored meanwhile. */
  | "done"
  /** Claimed by a worker that died. It may have been billed, so it is never sent again. */
  | "abandoned";

export function isCall(callKey: string, attempt: number) {
  return and(eq(callClaims.callKey, callKey), eq(callClaims.attempt, attempt));
}

function engineIsBusy({ engine, concurrency, callsPerMinute }: EngineConfig): SQL {
  const claims = sql`select count(*) from ${callClaims} where ${callClaims.engine} = ${engine}`;
  const isFull = sql`(${claims} and ${callClaims.leasedUntil} > ${now}) >= ${concurrency}`;
  if (callsPerMinute === null) return isFull;
  return sql`${isFull} or (${claims} and ${callClaims.createdAt} > ${now} - interval '1 minute') >= ${callsPerMinute}`;
}

function claimStatement(question: Question, attempt: number, config: EngineConfig): SQL {
  const isAllowed = sql`(select claim = 'granted' from verdict)`;
  return sql`
    with verdict as (
      select coalesce(
        (select case
            when ${callClaims.leasedUntil} is null then 'done'
            when ${callClaims.leasedUntil} > ${now} then 'in_flight'
            else 'abandoned' end
          from ${callClaims} where ${isCall(question.callKey, attempt)}),
        case
          when ${engineIsBusy(config)} then 'engine_busy'
          when ${budgetIsSpent(question.workspaceId)} then 'over_budget'
          else 'granted' end) as claim),
    wanted as (${question.ifStillWanted?.(isAllowed).getSQL() ?? sql`select where ${isAllowed}`}),
    claimed as (
      insert into ${callClaims} (call_key, attempt, engine, leased_until)
      select ${question.callKey}, ${attempt}, ${config.engine}, ${leaseEnd} from wanted)
    select claim from verdict where claim <> 'granted' or exists (select from wanted)`;
}

/** Otherwise a worker that keeps crashing could spend without limit. */
function writeOff({ callKey, workspaceId, engine }: Question, attempt: number): Promise<void> {
  return db.transaction(async (tx) => {
    const { rowCount } = await tx
      .update(callClaims)
      .set({ writtenOff: true })
      .where(and(isCall(callKey, attempt), isNotNull(callClaims.leasedUntil), not(callClaims.writtenOff)));
    if (rowCount) await recordSpend(tx, workspaceId, engine, null);
  });
}

/** The one gate before a paid call. Only "granted" allows sending it, and only once per key and attempt. */
export async function claimCall(question: Question, attempt: number, config: EngineConfig): Promise<Claim> {
  const statement = claimStatement(question, attempt, config);
  const [row] = await executeUnderLock<{ claim: Claim }>(`engine:${config.engine}`, statement);
  if (row?.claim === "abandoned") await writeOff(question, attempt);
  return row?.claim ?? "withdrawn";
}

/** Shows other workers that the call is alive for as long as `work` takes. */
export async function whileLeased<Result>(callKey: string, attempt: number, work: () => Promise<Result>) {
  const timer = setInterval(() => {
    db.update(callClaims)
      .set({ leasedUntil: leaseEnd })
      .where(and(isCall(callKey, attempt), isNotNull(callClaims.leasedUntil)))
      .catch((error: unknown) => log.warn({ err: error, callKey }, "A call's lease could not be renewed"));
  }, RENEW_EVERY_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
