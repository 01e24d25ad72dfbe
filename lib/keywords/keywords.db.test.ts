import { expect, test } from "vitest";
import { db, getPool } from "@/db/client";
import { lockQuerySet } from "@/lib/topics/edit-topics";
import { makeSite } from "@/test/fixtures";
import { addKeywords } from "./add-keywords";
import { addQuery } from "./add-query";
import { archiveKeyword, deleteKeyword } from "./delete-keyword";
import { addKeywordsInput } from "./keyword-schema";
import { listKeywords } from "./list-keywords";
import { loadQueriesToAsk } from "./queries-to-ask";
import { replaceKeyword } from "./replace-keyword";
import { updateQuery } from "./update-query";

async function setUp(fields) {
  const context = await makeSite(fields);
  const { actor, site } = context;
  return {
    ...context,
    add: (keywords, expand = true) =>
      addKeywords(actor, site.id, addKeywordsInput.parse({ keywords, expand })),
    list: async () => (await listKeywords(actor, site.id, { limit: 50 })).data,
    asked: async () => (await loadQueriesToAsk(db, site.id)).map(({ id }) => id),
  };
}

test("each keyword gets 3 to 5 phrasings, and adding it again adds nothing", async () => {
  const { add, list } = await setUp();
  const [added] = await Promise.all([
    add(["crm", "best crm", "CRM", "how to send an invoice"]),
    add(["crm"]),
  ]);
  expect(added).toHaveLength(3);
  for (const { queries } of added) expect([3, 4, 5]).toContain(queries.length);
  expect(await add(["Crm "])).toEqual([added[0]]);
  expect(await list()).toHaveLength(3);
});

test("a phrasing that two keywords share is asked once", async () => {
  const { add, asked } = await setUp();
  const [{ queries }] = await add(["crm for dentists"]);
  expect(await add([queries[1].text], false)).toMatchObject([{ queries: [{ text: queries[1].text }] }]);
  expect(await asked()).toHaveLength(queries.length);
});

test("an edit makes a new query, and the old words bring back the old one", async () => {
  const { actor, keywords, asked, importRows, checks } = await setUp({ queries: ["best crm"] });
  const [original] = keywords[0].queries;
  await importRows([{ engine: "claude", query: "best crm", text: "Zorvex." }]);

  const edited = await updateQuery(actor, original.id, { text: "is Zorvex the best crm" });
  expect(edited.branded).toBe(true);
  expect(await asked()).toEqual([edited.id]);
  expect(await checks()).toMatchObject([{ query: "best crm", queryId: original.id }]);

  expect((await updateQuery(actor, edited.id, { text: "best crm" })).id).toBe(original.id);
  await updateQuery(actor, original.id, { enabled: false });
  expect(await asked()).toEqual([]);
});

test("rewording a keyword keeps the phrasings that the person wrote", async () => {
  const { actor, add, list } = await setUp();
  const [keyword] = await add(["crm for dentsts", "billing tools"]);
  await addQuery(actor, keyword.id, "what do dental clinics use?");
  await expect(replaceKeyword(actor, keyword.id, "Billing tools")).rejects.toThrow("a keyword already");

  const texts = (await replaceKeyword(actor, keyword.id, "crm for dentists")).queries.map(({ text }) => text);
  expect(texts).toContain("what do dental clinics use?");
  expect(texts.join()).not.toContain("dentsts");
  expect((await list()).map(({ text }) => text)).toEqual(["billing tools", "crm for dentists"]);
});

test("a deleted keyword is no longer asked, and its answers stay in the figures", async () => {
  const { actor, keywords, add, asked, importRows, summary } = await setUp({ queries: ["best crm"] });
  await importRows([{ engine: "claude", query: "best crm", text: "Zorvex." }]);
  await deleteKeyword(actor, keywords[0].id);
  expect(await asked()).toEqual([]);
  expect((await summary({ origin: "imported" })).checks).toBe(1);
  expect(await add(["best crm"], false)).toEqual(keywords);
});

test("an imported question is not asked until it is tracked", async () => {
  const { add, asked, importRows } = await setUp();
  await importRows([{ engine: "claude", query: "best crm", text: "Zorvex." }]);
  expect(await asked()).toEqual([]);
  await add(["best crm"], false);
  expect(await asked()).toHaveLength(1);
});

test.each([
  ["a new phrasing", (actor, { id }) => addQuery(actor, id, "which crm?")],
  ["a reworded phrasing", (actor, { queries }) => updateQuery(actor, queries[0].id, { text: "which crm?" })],
  ["a rewording", (actor, { id }) => replaceKeyword(actor, id, "good crm")],
])("%s that waited while its keyword was deleted is refused, and never asked", async (_, edit) => {
  const { actor, site, keywords, asked } = await setUp({ queries: ["best crm"] });
  const { outcome } = await db.transaction(async (tx) => {
    await lockQuerySet(tx, site.id);
    const outcome = edit(actor, keywords[0]).catch((error) => error);
    const waiting =
      "select from pg_stat_activity where datname = current_database() and wait_event = 'advisory'";
    await expect.poll(async () => (await getPool().query(waiting)).rowCount).toBe(1);
    await archiveKeyword(tx, keywords[0].id);
    return { outcome };
  });
  expect(await outcome).toMatchObject({ code: "not_found" });
  expect(await asked()).toEqual([]);
});

test("a keyword whose case was changed leaves its old words behind when it is reworded", async () => {
  const { actor, keywords } = await setUp({ queries: ["best crm"] });
  await replaceKeyword(actor, keywords[0].id, "Best CRM");
  expect((await replaceKeyword(actor, keywords[0].id, "good crm")).queries).toMatchObject([
    { text: "good crm" },
  ]);
});

test("a keyword can be reworded to a question that was only imported, and takes up its history", async () => {
  const { actor, keywords, asked, importRows, checks } = await setUp({ queries: ["best crm"] });
  await importRows([{ engine: "claude", query: "good crm", text: "Zorvex." }]);
  await replaceKeyword(actor, keywords[0].id, "good crm");
  expect(await asked()).toEqual([(await checks())[0].queryId]);
});
