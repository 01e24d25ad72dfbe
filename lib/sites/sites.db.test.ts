import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db, getPool } from "@/db/client";
import { sites } from "@/db/schema";
import { getCheck } from "@/lib/checks/get-check";
import { makeSite } from "@/test/fixtures";
import { setUpManualQueue } from "@/test/manual-queue";
import { deleteSite } from "./delete-site";
import { getSite } from "./get-site";
import { listSites } from "./list-sites";
import { updateSiteInput } from "./site-schema";
import { updateSite } from "./update-site";

const queue = setUpManualQueue();

const IMPORTED = { origin: "imported" };
const answer = (text, query = "best crm") => ({ engine: "chatgpt", query, text });

async function makeEditableSite(fields) {
  const context = await makeSite(fields);
  return {
    ...context,
    update: (input) => updateSite(context.actor, context.site.id, updateSiteInput.parse(input)),
  };
}

test("a site is stored as people type it, and an update leaves out nothing", async () => {
  const { site, update } = await makeEditableSite({
    name: " Bücher  Haus ",
    domain: "https://WWW.Bücher.de/preise",
    aliases: ["BH", "BH"],
    language: "de-AT",
  });
  expect(site).toMatchObject({
    name: "Bücher Haus",
    domain: "xn--bcher-kva.de",
    displayDomain: "bücher.de",
    aliases: ["BH"],
    language: "de",
  });
  expect(await update({ category: "Books" })).toEqual({ ...site, category: "Books" });
  expect(await update({ domain: "buch.example" })).toMatchObject({ url: "https://buch.example/" });
});

test("an edit that waited for another keeps the other's address", async () => {
  const { site, update } = await makeEditableSite();
  const moved = { domain: "moved.example", url: "https://moved.example/" };
  const { edited } = await db.transaction(async (tx) => {
    await tx.update(sites).set(moved).where(eq(sites.id, site.id));
    const edited = update({ category: "Books" });
    const waiting =
      "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
    await expect.poll(async () => (await getPool().query(waiting)).rowCount).toBe(1);
    return { edited };
  });
  expect(await edited).toMatchObject({ ...moved, category: "Books" });
});

test("a brand cannot be counted twice", async () => {
  const { update } = await makeEditableSite();
  await expect(update({ competitors: [{ name: "Borel" }, { name: "borel" }] })).rejects.toThrow(
    "listed twice",
  );
  await expect(update({ name: "Quillon" })).rejects.toThrow("own name");
});

test("a new alias and a new competitor have a history at once", async () => {
  const { actor, site, update, importRows, summary, checks } = await makeEditableSite();
  const filler = Array.from({ length: 250 }, (_, index) => answer(`Borelix is option ${index}.`));
  await importRows([...filler, answer("ZVX9 is fine."), answer("Quillon.", "zvx9 pricing")]);
  expect(await summary(IMPORTED)).toMatchObject({ checks: 252, cited: 0, competitorMentions: 1 });

  const updated = await update({
    aliases: ["ZVX9"],
    competitors: [{ name: "Borelix" }, ...site.competitors],
  });
  expect(updated.reclassifying).toEqual({ done: 0, total: 252 });
  expect(updated.competitors[0].id).toBe(site.competitors[0].id);
  await queue.drain({ deliveries: 2 });

  expect((await getSite(actor, site.id)).reclassifying).toBeNull();
  expect(await summary(IMPORTED)).toMatchObject({ checks: 251, cited: 1, competitorMentions: 250 });
  expect(await checks({ branded: true })).toMatchObject([
    { query: "zvx9 pricing", competitors: ["Quillon"] },
  ]);

  await update({ competitors: [] });
  await queue.drain();
  expect(await summary(IMPORTED)).toMatchObject({ competitorMentions: 0, shareOfVoice: 1 });
});

test("deleting a site removes what is beneath it", async () => {
  const { actor, site, importRows, checks } = await makeSite();
  await importRows([answer("Zorvex and Quillon.")]);
  const [check] = await checks();
  await deleteSite(actor, site.id);
  expect((await listSites(actor, { limit: 10 })).data).toEqual([]);
  await expect(getCheck(actor, check.id)).rejects.toMatchObject({ code: "not_found" });
});
