import fs from "node:fs";
import path from "node:path";
import { sql } from "drizzle-orm";
import { afterEach, expect, test, vi } from "vitest";
import { db } from "@/db/client";
import { actorFromToken } from "@/lib/accounts/actor-from-token";
import { verifyCredentials } from "@/lib/accounts/verify-credentials";
import { restoreBackup } from "@/lib/backup/restore-backup";
import { getEngineConfig } from "@/lib/engines/load-config";
import { getEvidence } from "@/lib/evidence/get-evidence";
import { getSummary } from "@/lib/trends/get-summary";
import { figureFilterInput } from "@/lib/trends/trend-schema";
import { expectRollupsToEqualRecount } from "@/test/recount";

const releases = fs.readdirSync(import.meta.dirname).filter((name) => /^\d+\.\d+\.\d+/.test(name));

afterEach(() => vi.unstubAllEnvs());

test.for(releases)("the data of release %s opens", async (release) => {
  const backup = path.join(import.meta.dirname, release, "backup.gz");
  const expected = JSON.parse(fs.readFileSync(path.join(path.dirname(backup), "expected.json"), "utf8"));

  vi.stubEnv("AUTH_SECRET", expected.secret);
  expect(await restoreBackup(backup, { replace: true })).toMatchObject({ isSameSecret: true });

  for (const [table, count] of Object.entries(expected.rows)) {
    expect(await db.$count(sql`${sql.identifier(table)}`), table).toBe(count);
  }
  const actor = await actorFromToken(expected.token);
  expect(await verifyCredentials(expected.admin, "127.0.0.1")).toMatchObject({ userId: actor.userId });
  expect(await getSummary(actor, expected.siteId, figureFilterInput.parse(expected.period))).toMatchObject(
    expected.figures,
  );
  await expectRollupsToEqualRecount(expected.siteId);
  expect(await getEvidence(actor, expected.evidence.id)).toMatchObject(expected.evidence);
  expect(await getEngineConfig(expected.storedKey.engine)).toMatchObject(expected.storedKey);
});
