import { and, eq, isNull } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { insertMany } from "@/db/insert-many";
import { lockUntilCommit } from "@/db/locks";
import { checks, runs } from "@/db/schema";
import { newId } from "@/db/schema/columns";
import { isBudgetSpent } from "@/lib/budget/get-spend";
import { BUDGET_SPENT_MESSAGE } from "@/lib/budget/terms";
import { today } from "@/lib/days";
import type { EngineId } from "@/lib/engines/catalog";
import { AppError } from "@/lib/errors";
import { formatCount } from "@/lib/format";
import { loadQueriesToAsk } from "@/lib/keywords/queries-to-ask";
import type { SiteRow } from "@/lib/sites/require-site";
import type { RunRow } from "./require-run";

const MAX_CHECKS_PER_RUN = 100_000;

/** A site has one open run at a time. Whatever opens, ends or stops a run holds this lock. */
export async function lockOpenRun(tx: Transaction, siteId: string): Promise<RunRow | undefined> {
  await lockUntilCommit(tx, `runs:${siteId}`);
  const [open] = await tx
    .select()
    .from(runs)
    .where(and(eq(runs.siteId, siteId), isNull(runs.endedAt)));
  return open;
}

export async function requireBudget(tx: Transaction, workspaceId: string): Promise<void> {
  if (await isBudgetSpent(tx, workspaceId)) throw new AppError("budget_exhausted", BUDGET_SPENT_MESSAGE);
}

interface Plan {
  trigger: "manual" | "schedule" | "bridge";
  engines: EngineId[];
  samples: number;
}

/** A bridge asks its own choice of queries twice: of the old model, and of the configured one. */
interface BridgePlan {
  oldPin: string;
  queries: Awaited<ReturnType<typeof loadQueriesToAsk>>;
}

/** Inserts the run with all its checks pending, and gives its id. The caller queues it after the commit. */
export async function planRun(
  tx: Transaction,
  site: SiteRow,
  plan: Plan,
  bridge?: BridgePlan,
): Promise<string> {
  const queries = bridge?.queries ?? (await loadQueriesToAsk(tx, site.id));
  const models = plan.engines.flatMap((engine) =>
    (bridge ? [bridge.oldPin, null] : [null]).map((modelOverride) => ({ engine, modelOverride })),
  );
  if (queries.length === 0)
    throw new AppError("conflict", "There is nothing to ask. Add a keyword, or switch on a phrasing.");
  const planned = queries.length * models.length * plan.samples;
  if (planned > MAX_CHECKS_PER_RUN) {
    const [size, limit] = [planned, MAX_CHECKS_PER_RUN].map(formatCount);
    throw new AppError(
      "too_large",
      `That is ${size} checks, and a run holds at most ${limit}. Choose fewer samples or engines.`,
    );
  }
  await requireBudget(tx, site.workspaceId);

  const runId = newId();
  await tx.insert(runs).values({ ...plan, id: runId, siteId: site.id, origin: "api", status: "running" });
  const pending = {
    siteId: site.id,
    runId,
    day: today(),
    origin: "api",
    purpose: bridge ? "bridge" : "tracked",
    status: "pending",
  } as const;
  // A run that is cut short has then asked keywords before topics' questions, and covered each evenly.
  const rounds = [false, true].flatMap((fromTopic) => {
    const some = queries.filter((query) => query.fromTopic === fromTopic);
    return Array.from({ length: plan.samples }, (_, index) => ({ some, sample: index + 1 }));
  });
  for (const { some, sample } of rounds) {
    const rows = some.flatMap(({ id: queryId, keywordId, branded }) =>
      models.map((model) => ({
        ...pending,
        ...model,
        id: newId(),
        queryId,
        keywordId,
        branded,
        sample,
      })),
    );
    await insertMany(tx, checks, rows);
  }
  return runId;
}
