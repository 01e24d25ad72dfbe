import { expect, test } from "@playwright/test";
import { connectMcp } from "@/test/mcp";
import { startMockEngines } from "@/test/mock-engines";
import { ADMIN, signIn } from "./support/account";
import { apiOf } from "./support/api";
import { startApp } from "./support/server";

let app: Awaited<ReturnType<typeof startApp>>;
let mock: Awaited<ReturnType<typeof startMockEngines>>;
test.beforeAll(async () => {
  mock = await startMockEngines({
    respond: () => ({ text: "Zorvex is good.", cited: ["https://zorvex.example/"] }),
  });
  app = await startApp({ env: mock.env });
  await app.cli(["user", "add", "--email", ADMIN.email, "--password-stdin"], ADMIN.password);
});
test.afterAll(() => Promise.all([app.stop(), mock.close()]));

test("the official client lists the tools, starts a run and reads its evidence", async ({ page }) => {
  const token = (await app.cli(["token", "create", "--email", ADMIN.email])).stdout.trim();
  await signIn(page, app);
  const api = apiOf(page, app);
  const { id: siteId } = await api("POST /sites", { name: "Zorvex", domain: "zorvex.example" });
  await api(`POST /sites/${siteId}/keywords`, { keywords: ["best crm"], expand: false });
  await expect(connectMcp({ url: app.url, token: "cg_guessed" })).rejects.toThrow(/401|unauthorized/i);

  for (const mode of ["legacy", "auto"]) {
    const client = await connectMcp({ url: app.url, token, mode });
    const call = async (name, input = {}) =>
      (await client.callTool({ name, arguments: input })).structuredContent;
    expect((await client.listTools()).tools.map(({ name }) => name)).toContain("compare_periods");
    expect((await call("list_sites")).data).toMatchObject([{ id: siteId }]);
    const { id: runId } = await call("start_run", { siteId, engines: ["claude"] });
    await expect.poll(async () => (await call("get_run", { runId })).status).toBe("finished");
    expect(await call("get_summary", { siteId })).toMatchObject({
      rate: 1,
      ciUpper: 1,
      modelPins: [expect.any(String)],
    });
    const [{ evidenceId }] = (await call("find_answers", { siteId, runId })).data;
    expect(await call("get_evidence", { evidenceId })).toMatchObject({ untrustedAnswer: "Zorvex is good." });
    await client.close();
  }
});

test("the reference needs no sign-in and no other host", async ({ page }) => {
  const origins = new Set();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.goto(`${app.url}/docs/api`);
  await expect(async () => {
    await page.getByLabel("Search routes").clear();
    await page.getByLabel("Search routes").fill("start a run");
    await expect(page.getByText("Add a site", { exact: true })).toHaveCount(0, { timeout: 500 });
  }).toPass();
  await page.getByText("Start a run", { exact: true }).click();
  await expect(page.getByText(`curl -X POST '${app.url}/api/v1/sites/SITE_ID/runs'`)).toBeVisible();
  await page.locator("details[open]").getByRole("link", { name: "Run", exact: true }).click();
  await expect(page.locator("#schema-Run").getByText("planned").first()).toBeVisible();
  expect([...origins]).toEqual([app.url]);
});

test("a form or a signed-in write from another origin is refused", async ({ page, request }) => {
  const html = await (await request.get(`${app.url}/login`)).text();
  const hidden = [...html.matchAll(/<input type="hidden" name="(\$ACTION[^"]*)"(?: value="([^"]*)")?/g)];
  const fields = Object.fromEntries(
    hidden.map(([, name, value = ""]) => [name, value.replaceAll("&quot;", '"')]),
  );
  const submit = async (origin) =>
    (
      await request.post(`${app.url}/login`, {
        multipart: { ...fields, ...ADMIN },
        headers: { origin },
        maxRedirects: 0,
      })
    ).headers();
  expect((await submit("http://elsewhere.test"))["set-cookie"]).toBeUndefined();
  expect((await submit(app.url))["set-cookie"]).toContain("session");

  await signIn(page, app);
  const rename = async (origin) =>
    (
      await page.request.patch(`${app.url}/api/v1/workspace`, { data: { name: "New" }, headers: { origin } })
    ).status();
  expect([await rename("http://elsewhere.test"), await rename(app.url)]).toEqual([403, 200]);
  expect(
    (await page.request.post(`${app.url}/api/mcp`, { data: {}, headers: { origin: app.url } })).status(),
  ).toBe(401);
});
