import fs from "node:fs";
import path from "node:path";
import { closeDatabase } from "@/db/client";
import { actorFromToken } from "@/lib/accounts/actor-from-token";
import { createBackup } from "@/lib/backup/create-backup";
import { dayOf } from "@/lib/days";
import { getSummary } from "@/lib/trends/get-summary";
import { figureFilterInput } from "@/lib/trends/trend-schema";
import manifest from "@/package.json";
import { TEMPLATE } from "../setup/databases";
import startPostgres from "../setup/postgres";
import { makeDataSet } from "./data-set";

const SECRET = "the-secret-of-the-release-fixtures";
const folder = path.join(import.meta.dirname, manifest.version);
if (fs.existsSync(folder))
  throw new Error(`${folder} exists, and a released fixture must not change. Raise the version first.`);

const stopPostgres = await startPostgres({
  provide: (_, url) => Object.assign(process.env, { DATABASE_URL: new URL(TEMPLATE, url).href }),
});
try {
  process.env.AUTH_SECRET = SECRET;
  const from = dayOf(new Date());
  const dataSet = await makeDataSet();
  const period = { from, to: dayOf(new Date()) };
  const actor = await actorFromToken(dataSet.token);
  const summary = await getSummary(actor, dataSet.siteId, figureFilterInput.parse(period));
  const { checks, cited, rate, failed, modelPins } = summary;

  fs.mkdirSync(folder, { recursive: true });
  const rows = await createBackup(path.join(folder, "backup.gz"));
  const figures = { checks, cited, rate, failed, modelPins };
  const expected = { secret: SECRET, ...dataSet, period, figures, rows };
  fs.writeFileSync(path.join(folder, "expected.json"), `${JSON.stringify(expected, null, 2)}\n`);
  const empty = Object.keys(rows).filter((table) => rows[table] === 0);
  console.log(`Wrote ${folder}. Tables without rows: ${empty.join(", ") || "none"}.`);
} finally {
  await closeDatabase();
  await stopPostgres();
}
