import { eq } from "drizzle-orm";
import { beforeEach, expect, test } from "vitest";
import { db } from "@/db/client";
import { checks, citationTrends, evidence, reclassifications, sites } from "@/db/schema";
import { DETECTOR_VERSION } from "@/lib/detection";
import { makeSite, setUpConfiguredEngines } from "@/test/fixtures";
import { setUpManualQueue } from "@/test/manual-queue";
import { expectRollupsToEqualRecount } from "@/test/recount";
import { reclassifyAllSites } from "./reclassify-all-sites";
import { reclassifyOutdatedSites } from "./reclassify-outdated-sites";

const mock = setUpConfiguredEngines();
const queue = setUpManualQueue();
beforeEach(async () => void (await db.delete(sites)));

const answers = (length) =>
  Array.from({ length }, (_, n) => ({
    engine: "claude",
    query: "best crm",
    text: `Zorvex ${n}.`,
    date: "2025-01-31",
  }));

test("reads every site's answers again in batches, and rebuilds every day", async () => {
  const large = await makeSite();
  await large.importRows(answers(250));
  await db.update(checks).set({ detectorVersion: "0.1.0", mentionType: "absent" });
  const failing = await makeSite({ queries: ["best crm"] });
  mock.respondWith(() => ({ failure: 500 }));
  await failing.start({ engines: ["claude"] });
  await queue.drain();
  await db.update(citationTrends).set({ day: "2020-01-01", failed: 99 });

  const progress = [];
  const result = await reclassifyAllSites({
    onProgress: ({ done, total }) => progress.push(`${done}/${total}`),
  });

  expect(result).toEqual({ sites: 2, answers: 250 });
  expect(progress).toEqual(["0/250", "200/250", "250/250", "0/0"]);
  expect(await db.$count(checks, eq(checks.detectorVersion, DETECTOR_VERSION))).toBe(250);
  expect(await large.summary({ origin: "imported" })).toMatchObject({ checks: 250, cited: 250 });
  expect(await failing.summary()).toMatchObject({ checks: 0, failed: 1 });
  for (const { site } of [large, failing]) await expectRollupsToEqualRecount(site.id);
  expect(await db.$count(evidence)).toBe(251);
});

test("leaves a site that was stopped halfway for the app to finish", async () => {
  await (await makeSite()).importRows(answers(201));
  const stop = new AbortController();
  await expect(reclassifyAllSites({ stop: stop.signal, onProgress: () => stop.abort() })).rejects.toThrow();
  expect(await db.select().from(reclassifications)).toMatchObject([{ done: 200, total: 201 }]);
});

test("a site that an earlier detector read is read again without being asked, and only once", async () => {
  const [outdated, current] = [await makeSite(), await makeSite()];
  await outdated.importRows(answers(3));
  await db.update(checks).set({ detectorVersion: "0.1.0", mentionType: "absent" });
  await current.importRows(answers(3));

  await reclassifyOutdatedSites();
  expect(await db.select().from(reclassifications)).toMatchObject([{ siteId: outdated.site.id, total: 3 }]);
  await queue.drain();
  expect(await db.$count(checks, eq(checks.detectorVersion, DETECTOR_VERSION))).toBe(6);
  expect(await outdated.summary({ origin: "imported" })).toMatchObject({ checks: 3, cited: 3 });

  await reclassifyOutdatedSites();
  expect(await db.$count(reclassifications)).toBe(0);
});
