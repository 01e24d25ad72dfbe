import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/client";
import { sites } from "@/db/schema";
import { newId } from "@/db/schema/columns";
import { makeSite } from "@/test/fixtures";
import { keepUntilRecount } from "./keep-until-recount";
import { markDaysStale, rollUp } from "./roll-up";

async function makeCountedSite() {
  const { site, importRows } = await makeSite();
  await importRows([{ engine: "claude", query: "best crm", text: "Zorvex.", date: "2026-01-05" }]);
  const read = async (value, filter = {}) => {
    const query = db.select({ value }).from(sites).where(eq(sites.id, site.id));
    return (await keepUntilRecount({ siteId: site.id, filter }, query))[0].value;
  };
  return { site, read, draw: (filter) => read(sql`random()`, filter) };
}

test("readers share one result until the site's checks change", async () => {
  const { site, draw } = await makeCountedSite();
  const [first, second] = await Promise.all([draw(), draw()]);
  expect([second, await draw()]).toEqual([first, first]);

  await markDaysStale(db, site.id, ["2026-01-05"]);
  const whileStale = [await draw(), await draw()];
  await rollUp(site.id);
  const recounted = await draw();
  expect(new Set([first, ...whileStale, recounted]).size).toBe(4);
  expect(await draw()).toBe(recounted);
});

test("nothing is shared between sites, between parameters, or under a topic", async () => {
  const [{ read, draw }, other] = [await makeCountedSite(), await makeCountedSite()];
  expect(await draw()).not.toBe(await other.draw());
  expect([await read(sql`${"a"}::text`), await read(sql`${"b"}::text`)]).toEqual(["a", "b"]);
  const topic = { topicId: newId() };
  expect(await draw(topic)).not.toBe(await draw(topic));
});

test("a failure is not kept", async () => {
  const { read } = await makeCountedSite();
  const fromMissingTable = sql`(select 1 from made_later)`;
  await expect(read(fromMissingTable)).rejects.toThrow();
  await db.execute(sql`create table made_later as select 1`);
  expect(await read(fromMissingTable)).toBe(1);
});
