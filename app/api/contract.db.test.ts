import { expect, test, vi } from "vitest";
import { addDays, today } from "@/lib/days";
import { listRoutes } from "@/lib/openapi/operations";
import { callApi, tokenFor } from "@/test/api";
import { makeActor, setUpConfiguredEngines } from "@/test/fixtures";
import { setUpManualQueue } from "@/test/manual-queue";
import { seedSite } from "@/test/public-data";
import { goodSite } from "@/test/sites/example-sites";
import { startSite } from "@/test/sites/vitest";
import { GET as publicRoute } from "./public/[...path]/route";
import { GET as openApi } from "./v1/openapi.json/route";

// Outside programs are written against the names in this file. Add to them, and never rename one.

vi.mock("@/app/_auth/session", () => ({ currentActor: async () => null }));

setUpConfiguredEngines({ respond: () => ({ text: "Zorvex is good.", cited: ["https://zorvex.example/"] }) });
const queue = setUpManualQueue();

const RATE = "checks cited rate ciLower ciUpper confidence modelPins";

function expectKeys(objects, keys) {
  expect([objects].flat()).not.toEqual([]);
  for (const object of [objects].flat())
    expect(Object.keys(object)).toEqual(expect.arrayContaining(keys.split(" ")));
}

async function setUp() {
  const token = await tokenFor(await makeActor());
  async function call(route, body = undefined, status = 200) {
    const reply = await callApi(route, { token, body });
    expect(reply.status, `${route} gave ${JSON.stringify(reply.body)}`).toBe(status);
    return reply.body;
  }
  const brand = { name: "Zorvex", domain: "zorvex.example", aliases: ["ZVX"], category: "crm" };
  const competitors = [{ name: "Quillon", domain: "quillon.example", aliases: ["QLN"] }, { name: "Keyfort" }];
  const { url } = await startSite(goodSite);
  const site = await call("POST /sites", { ...brand, competitors, url }, 201);
  expect(site).toMatchObject({ id: expect.any(String), ...brand, url: new URL(url).href });
  expect(site.competitors).toEqual(
    expect.arrayContaining(competitors.map((given) => expect.objectContaining(given))),
  );
  return { call, base: `/sites/${site.id}` };
}

test("keywords, and their import", async () => {
  const { call, base } = await setUp();
  const id = expect.any(String);
  expect(await call(`POST ${base}/keywords`, { keywords: ["Best CRM?"], expand: false }, 201)).toMatchObject({
    data: [{ id, text: "Best CRM?", queries: [{ id, text: "Best CRM?" }] }],
  });
  expect(
    (await call(`POST ${base}/keywords`, { keywords: ["mail app"] }, 201)).data[0].queries.length,
  ).toBeGreaterThan(1);

  const file = "Query,Clicks,Impressions\ncheap crm,3,40\n,1,2\n";
  expect(await call(`POST ${base}/keywords/import?dryRun=true`, file)).toMatchObject({
    data: [{ text: "cheap crm", clicks: 3, impressions: 40, volume: null }],
    skipped: [{ row: 3, reason: expect.any(String) }],
  });
  expect((await call(`GET ${base}/candidates`)).data).toEqual([]);
});

test("a run, its checks and their evidence", async () => {
  const { call, base } = await setUp();
  await call(`POST ${base}/keywords`, { keywords: ["best crm"], expand: false }, 201);
  const { id } = await call(`POST ${base}/runs`, { engines: ["claude"], samples: 2 }, 202);
  await queue.drain();
  expect(await call(`GET /runs/${id}`)).toMatchObject({
    id,
    status: "finished",
    planned: 2,
    completed: 2,
    failed: 0,
  });

  const { data, nextCursor } = await call(`GET ${base}/checks?purpose=tracked&limit=1`);
  expectKeys(
    data,
    "id query engine status purpose mentionType sourceType citationConfidence position modelPin evidenceId",
  );
  expect(await call(`GET ${base}/checks?limit=200&cursor=${nextCursor}`)).toMatchObject({
    data: [{}],
    nextCursor: null,
  });
  expect((await call(`GET ${base}/checks?purpose=gap`)).data).toEqual([]);
  expectKeys(
    await call(`GET /evidence/${data[0].evidenceId}`),
    "modelRequested modelPin pinSource promptVersion responseFull citedUrls costUsd latencyMs",
  );
  expect(await call(`GET ${base}/summary`)).toMatchObject({ checks: 2, rate: 1 });

  const second = await call(`POST ${base}/runs`, undefined, 202);
  expect(await call(`POST /runs/${second.id}/cancel`)).toMatchObject({ status: "cancelled", planned: 4 });
});

test("imported answers, and the figures over them", async () => {
  const { call, base } = await setUp();
  const answer = { engine: "claude", query: "best crm", model: "m-1", run: 1, urls: [] };
  const rows = [
    { ...answer, date: "2025-03-01", text: "Quillon." },
    { ...answer, date: "2025-03-02", text: "This one.", urls: ["https://zorvex.example/"] },
    { ...answer, date: "2025-03-02", text: "Yes.", query: "is zorvex good" },
    { ...answer, date: "2025-03-02", text: "Zorvex.", engine: "gemini" },
  ];
  const lines = [...rows, rows[0], { engine: "claude" }].map((row) => JSON.stringify(row)).join("\n");
  expect(await call(`POST ${base}/answers/import`, lines)).toMatchObject({
    imported: 4,
    duplicates: 1,
    skipped: [{ row: 6 }],
  });

  const filter = "origin=imported&engine=claude&from=2025-03-01&to=2025-03-02";
  const summary = await call(`GET ${base}/summary?${filter}`);
  expect(summary).toMatchObject({
    checks: 2,
    cited: 1,
    rate: 0.5,
    failed: 0,
    modelPins: ["m-1"],
    byEngine: [{ engine: "claude" }],
  });
  expectKeys([summary, ...summary.byEngine], RATE);
  expect(await call(`GET ${base}/summary`)).toMatchObject({ checks: 0, rate: null });
  expect(await call(`GET ${base}/summary?${filter}&branded=true`)).toMatchObject({ checks: 1 });

  const { data } = await call(`GET ${base}/trends?${filter}`);
  expect(data).toMatchObject(["2025-03-01", "2025-03-02"].map((day) => ({ day, engine: "claude" })));
  expectKeys(data, RATE);

  const periods = "beforeFrom=2025-03-01&beforeTo=2025-03-01&afterFrom=2025-03-02&afterTo=2025-03-02";
  const comparison = await call(`GET ${base}/compare?origin=imported&${periods}`);
  expectKeys(comparison.data, "engine verdict difference ciLower ciUpper");
  expect(comparison.data[0]).toMatchObject({ engine: "claude", difference: 1 });
});

test("an audit", async () => {
  const { call, base } = await setUp();
  const { id } = await call(`POST ${base}/audits`, { nRuns: 2 }, 202);
  await queue.drain();
  const audit = await call(`GET /audits/${id}`);
  expect(audit).toMatchObject({ id, status: "finished", score: expect.any(Number) });
  expectKeys(audit.signals, "id result confidence modelPin promptVersion n ciLower ciUpper");
  expect(audit.signals.at(-1).n).toBe(2);
  for (const { result } of audit.signals) expect(["pass", "warn", "fail", "not_measured"]).toContain(result);
});

test("the public reports", async () => {
  await (await seedSite()).addChecks({ count: 200, cited: 50, day: addDays(today(), -1) });
  const get = async (name) =>
    (await publicRoute(new Request(`http://dashboard.test/api/public/${name}`))).json();
  const state = await get("state-of-ai");
  expectKeys(state, "generatedAt methodology methodologyVersion totalChecks citedSites engines");
  expectKeys(state.engines, `engine ${RATE} avgConfidence avgPosition mentionTypes sourceTypes`);
  const study = await get("proof-study");
  expectKeys(study, "generatedAt methodology methodologyVersion");
  expect(study).toMatchObject({ pairedSites: 0, correlation: null });
});

test("an error", async () => {
  expect(await callApi("GET /sites")).toEqual({
    status: 401,
    body: { error: { code: "unauthorized", message: expect.any(String) } },
  });
});

test("the description names each operation once, and holds all that it refers to", async () => {
  const text = await openApi().text();
  const api = JSON.parse(text);
  expect(api.openapi).toMatch(/^3\.1\./);
  const ids = listRoutes(api).map(({ operationId }) => operationId);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index || !/^[a-z]\w+$/.test(id))).toEqual([]);
  expect(ids).toEqual(
    expect.arrayContaining(["getHealth", "postSites", "getSiteSummary", "getEvidenceItem"]),
  );
  for (const [, kind, name] of text.matchAll(/"\$ref":"#\/components\/(\w+)\/(\w+)"/g)) {
    expect(api.components[kind]).toHaveProperty(name);
  }
  expectKeys(api.components.schemas.Rate.properties, RATE);
  expect(api.components.schemas.Figures.allOf[0]).toEqual({ $ref: "#/components/schemas/Rate" });
});

test("the description offers a read-only token only what it can read", async () => {
  const { paths } = await openApi().json();
  expect(paths["/api/v1/sites"].get.description).toContain("A read-only token is enough.");
  expect(paths["/api/v1/sites/{siteId}/report-links"].get.description).toContain("Needs a read-write token.");
});
