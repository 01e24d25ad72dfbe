import { beforeAll, describe, expect, test, vi } from "vitest";
import { currentActor } from "@/app/_auth/session";
import { callApi, tokenFor } from "@/test/api";
import { makeActor, makeSite, setUpConfiguredEngines, ZORVEX } from "@/test/fixtures";
import { setUpManualQueue } from "@/test/manual-queue";
import { DELETE } from "./[...path]/route";

vi.mock("@/app/_auth/session", () => ({ currentActor: vi.fn(async () => null) }));

const mock = setUpConfiguredEngines();
const queue = setUpManualQueue();

let token = "";
beforeAll(async () => {
  token = await tokenFor(await makeActor());
});

const call = (route, body, headers) => callApi(route, { token, body, headers });

test("a program goes from a site to a figure, and from the figure back to its evidence", async () => {
  mock.respondWith(({ engine }) => ({ text: engine === "claude" ? "Zorvex is good." : "Quillon is good." }));
  const site = await call("POST /sites", ZORVEX);
  const base = `/sites/${site.body.id}`;
  const keywords = await call(`POST ${base}/keywords`, {
    keywords: ["best crm", "cheap crm"],
    expand: false,
  });
  const run = await call(`POST ${base}/runs`);
  expect([site.status, keywords.status, run.status]).toEqual([201, 201, 202]);
  await queue.drain();

  expect((await call(`GET /runs/${run.body.id}`)).body).toMatchObject({
    status: "finished",
    planned: 8,
    completed: 8,
    failed: 0,
  });
  expect((await call(`GET ${base}/summary`)).body).toMatchObject({
    checks: 8,
    cited: 2,
    rate: 0.25,
    confidence: "indicative",
    failed: 0,
  });
  expect((await call(`GET ${base}/trends?engine=claude&branded=false`)).body.data).toMatchObject([
    { engine: "claude", rate: 1 },
  ]);

  const first = (await call(`GET ${base}/checks?limit=5&purpose=tracked`)).body;
  const second = (await call(`GET ${base}/checks?limit=5&cursor=${first.nextCursor}`)).body;
  expect(new Set([...first.data, ...second.data].map(({ id }) => id)).size).toBe(8);
  expect(second.nextCursor).toBeNull();

  const named = first.data.find(({ engine }) => engine === "claude");
  expect((await call(`GET /evidence/${named.evidenceId}`)).body).toMatchObject({
    responseFull: "Zorvex is good.",
    modelPin: named.modelPin,
  });

  const stranger = await tokenFor(await makeActor());
  for (const path of [
    base,
    `${base}/summary`,
    `/runs/${run.body.id}`,
    `/checks/${named.id}`,
    `/evidence/${named.evidenceId}`,
  ]) {
    expect((await callApi(`GET ${path}`, { token: stranger })).status, path).toBe(404);
  }
});

test("a file comes as the body, or in a form", async () => {
  const route = `POST /sites/${(await call("POST /sites", ZORVEX)).body.id}/answers/import`;
  const csv = "engine,query,text\nclaude,best crm,Zorvex\n";
  const form = new FormData();
  form.set("file", new Blob([csv]), "answers.csv");
  expect((await call(route, csv)).body).toMatchObject({ imported: 1 });
  expect((await call(route, form)).body).toMatchObject({ imported: 0, duplicates: 1 });
});

describe("errors name their cause", () => {
  test.each([
    ["POST /sites", "{", 400, "not valid JSON"],
    ["POST /sites", { domain: "acme.com" }, 400, "name: is required"],
    [
      "POST /sites",
      { name: "Acme", domain: "not a domain" },
      400,
      "domain: “not a domain” is not a web address",
    ],
    ["POST /sites", { name: "Ac\0me", domain: "acme.com" }, 400, "control characters"],
    ["POST /sites", " ".repeat(5_000_000), 413, "limit of 4 MB"],
    ["GET /sites?limit=201", undefined, 400, "limit: must be at most 200"],
    ["GET /sites/x/summary", undefined, 404, "No such site"],
    ["GET /sites/x/summary?from=2026-02-30", undefined, 400, "from: must be a date"],
    ["GET /sites/x/summary?from=2026-02-02&to=2026-02-01", undefined, 400, "must not be after"],
    ["GET /sites/x/checks?cursor=nonsense", undefined, 400, "cursor"],
    ["POST /sites/x/runs", { samples: 21 }, 400, "samples: must be at most 20"],
    ["POST /sites/x/runs", { engines: ["bard"] }, 400, "must be one of"],
    ["GET /nothing", undefined, 404, "No such route"],
    ["DELETE /sites", undefined, 405, "GET, POST"],
  ])("%s, case %#", async (route, body, status, message) => {
    expect(await call(route, body)).toMatchObject({
      status,
      body: { error: { code: expect.any(String), message: expect.stringContaining(message) } },
    });
  });
});

test("a refused method is answered with those that the route takes", async () => {
  const reply = await DELETE(new Request("http://dashboard.test/api/v1/sites", { method: "DELETE" }));
  expect(reply.headers.get("allow")).toBe("GET, POST");
});

describe("who is asking", () => {
  test.each([undefined, "cg_wrong"])("the token %s is refused", async (given) => {
    expect((await callApi("GET /sites", { token: given })).status).toBe(401);
  });

  test.each([
    [{ "sec-fetch-site": "same-origin" }, 204],
    [{ origin: "http://dashboard.test", host: "dashboard.test" }, 204],
    [{ "sec-fetch-site": "same-site" }, 403],
    [{ origin: "http://elsewhere.test", host: "dashboard.test" }, 403],
    [{ host: "dashboard.test" }, 403],
  ])("a signed-in write with %o gives %i", async (headers, status) => {
    const { actor, site } = await makeSite();
    vi.mocked(currentActor).mockResolvedValueOnce(actor);
    expect((await callApi(`DELETE /sites/${site.id}`, { headers })).status).toBe(status);
  });
});
