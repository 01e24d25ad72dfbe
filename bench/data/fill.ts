import { readFileSync } from "node:fs";
import { getTableName, sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/client";
import { answerSources, checks, competitorMentions, evidence } from "@/db/schema";
import type { Actor } from "@/lib/accounts/actor";
import { addDays, today } from "@/lib/days";
import { DETECTOR_VERSION } from "@/lib/detection";
import { createSite } from "@/lib/sites/create-site";
import { createSiteInput } from "@/lib/sites/site-schema";
import { rollUp } from "@/lib/trends/roll-up";
import { createAdmin } from "../harness";
import { BRAND, COMPETITORS, simulateTexts } from "./texts";

/** A site whose every query is asked of four engines in each run. */
export interface Shape {
  keywords: number;
  queries: number;
  samples: number;
  days: number;
  daysBetweenRuns?: number;
  /** How long ago its last run was. */
  idleDays?: number;
  /**
   * Gives the checks evidence and sources. Those of this many latest days have answers and raw bodies of
   * real size, and older ones a short text.
   */
  fullTextDays?: number;
}

export const QUESTIONS = { keywords: 12, queries: 50 };

const WITHOUT_KEY_CHECKS = sql`set local session_replication_role = replica`;
const BULK_TABLES = [checks, competitorMentions, answerSources, evidence].map((table) => getTableName(table));

/** Indexes are built far faster at the end than row by row. Gives the statements that bring them back. */
async function dropIndexes(tx: Transaction): Promise<string[]> {
  const { rows } = await tx.execute<{ name: string; definition: string }>(sql`
    select indexrelid::regclass::text as name, pg_get_indexdef(indexrelid) as definition from pg_index
    where indrelid::regclass::text = any(${sql.param(BULK_TABLES)}) and not indisprimary`);
  for (const { name } of rows) await tx.execute(sql.raw(`drop index ${name}`));
  return rows.map(({ definition }) => definition);
}

async function drawChecks(tx: Transaction, plans: object[], keepIndexes: boolean): Promise<void> {
  await tx.execute(WITHOUT_KEY_CHECKS);
  await tx.execute(sql`select set_config('bench.detector_version', ${DETECTOR_VERSION}, true)`);
  await tx.execute(sql`set local work_mem = '256MB'; set local maintenance_work_mem = '256MB'`);
  await tx.execute(sql`
    create temporary table plans on commit drop as select * from json_to_recordset(${JSON.stringify(plans)}) as plan (
      site_id uuid, keywords int, queries int, samples int, days int, days_between_runs int, last_day date,
      with_evidence boolean, full_text_days int)`);
  await tx.execute(sql`
    create temporary table texts on commit drop as select *, left(answer, 100) as opening
    from json_to_recordset(${JSON.stringify(simulateTexts())}) as text (engine text, variant int, answer text, body text)`);
  const indexes = keepIndexes ? [] : await dropIndexes(tx);
  await tx.execute(sql.raw(readFileSync(new URL("draw-checks.sql", import.meta.url), "utf8")));
  for (const definition of indexes) await tx.execute(sql.raw(definition));
}

/**
 * Makes a site of each shape with simulated checks, rolls them up as the product does, and gives their ids.
 * With `keepIndexes` it is slower, and the indexes are as loosely packed as in real use.
 */
export async function fillSites(
  actor: Actor,
  shapes: readonly Shape[],
  keepIndexes = false,
): Promise<string[]> {
  const plans: { site_id: string; [column: string]: unknown }[] = [];
  for (const { daysBetweenRuns = 1, idleDays = 0, fullTextDays, ...shape } of shapes) {
    const { id } = await createSite(actor, createSiteInput.parse({ ...BRAND, competitors: COMPETITORS }));
    plans.push({
      ...shape,
      site_id: id,
      days_between_runs: daysBetweenRuns,
      last_day: addDays(today(), -idleDays),
      with_evidence: fullTextDays !== undefined,
      full_text_days: fullTextDays ?? 0,
    });
  }
  const ids = plans.map(({ site_id }) => site_id);
  await db.transaction((tx) => drawChecks(tx, plans, keepIndexes));
  await db.execute(sql`vacuum analyze`);
  const waiting = [...ids];
  const rollUpWaiting = () =>
    db.transaction(async (tx) => {
      await tx.execute(WITHOUT_KEY_CHECKS);
      for (let id = waiting.shift(); id; id = waiting.shift()) await rollUp(id, tx);
    });
  await Promise.all([rollUpWaiting(), rollUpWaiting()]);
  await db.execute(sql`vacuum analyze`);
  await db.execute(sql`checkpoint`);
  return ids;
}

/** A site like the large one, but with every answer and raw body at real size. */
export async function fillRealisticSite(days: number) {
  const actor = await createAdmin();
  const [siteId = ""] = await fillSites(
    actor,
    [{ ...QUESTIONS, samples: 4, days, fullTextDays: days }],
    true,
  );
  return { actor, siteId, checks: await db.$count(checks) };
}
