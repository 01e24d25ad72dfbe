import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { closeDatabase } from "@/db/client";
import { openEmbeddedPostgres } from "@/db/embedded/open-embedded-postgres";
import { migrateDatabase } from "@/db/migrate";
import { closeBuiltInQueue, getBuiltInQueue } from "@/lib/jobs/built-in-queue";
import { createDatabase, runStatements, TEMPLATE } from "./databases";
import { clearSettings } from "./environment";

const NEEDLESS = ["fsync", "full_page_writes", "autovacuum"];

/** One throw-away server per Vitest run, holding a template with the tables and the queues. */
export default async function startPostgres(project) {
  clearSettings();
  const dataDir = mkdtempSync(path.join(tmpdir(), "citegauge-test-"));
  // Also after Ctrl-C, which skips the teardown: Postgres stops by itself once its folder is gone.
  process.once("exit", () => rmSync(dataDir, { recursive: true, force: true, maxRetries: 3 }));
  const postgres = await openEmbeddedPostgres(dataDir);

  try {
    const changes = NEEDLESS.map((setting) => `alter system set ${setting} = off`);
    await runStatements(postgres.url, ...changes, "select pg_reload_conf()");
    process.env.DATABASE_URL = await createDatabase(postgres.url, { name: TEMPLATE });
    await migrateDatabase().finally(closeDatabase);
    await getBuiltInQueue().finally(closeBuiltInQueue);
  } catch (error) {
    await postgres.close();
    throw error;
  } finally {
    delete process.env.DATABASE_URL;
  }
  project.provide("postgresUrl", postgres.url);
  return postgres.close;
}
