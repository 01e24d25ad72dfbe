import { expect, test } from "@playwright/test";
import { closeDatabase } from "@/db/client";
import { openEmbeddedPostgres } from "@/db/embedded/open-embedded-postgres";
import { freezeEditions } from "@/lib/reports/freeze-editions";
import { SIX_CHANGES, seedPairedSite } from "@/test/public-data";
import { expectAccessible } from "./support/accessibility";
import { setUpAdmin } from "./support/account";
import { apiOf } from "./support/api";
import { makeDataDir, removeDataDir, startApp } from "./support/server";

let dataDir: string;
let app: Awaited<ReturnType<typeof startApp>>;
let postgres: Awaited<ReturnType<typeof openEmbeddedPostgres>>;

// The past cannot be made through the app, so this process writes it, as a second worker would.
test.beforeAll(async () => {
  dataDir = makeDataDir();
  app = await startApp({ env: { CITEGAUGE_DATA_DIR: dataDir } });
  postgres = await openEmbeddedPostgres(dataDir);
  process.env.DATABASE_URL = postgres.url;
});

test.afterAll(async () => {
  await closeDatabase();
  delete process.env.DATABASE_URL;
  await postgres?.close();
  await app?.stop();
  removeDataDir(dataDir);
});

test("the public reports are read signed out, empty and with data, until they are switched off", async ({
  page,
  browser,
  request,
}) => {
  const reader = await browser.newPage({ javaScriptEnabled: false });
  const headline = reader.getByRole("heading", { level: 1 });
  const open = (name) =>
    reader.getByRole("navigation", { name: "Public reports" }).getByRole("link", { name }).click();
  const get = (path) => request.get(app.url + path);
  const pages = [
    "/state-of-ai",
    "/proof-study",
    "/state-of-ai/2025-03",
    "/proof-study/2025-03",
    "/methodology/v1.0",
  ];

  await test.step("empty reports say why, without JavaScript", async () => {
    await reader.goto(`${app.url}/login`);
    await open("State of AI");
    await expect(headline).toHaveText("Too few answers to report yet");
    await expect(reader.getByText("An engine appears here from 20 completed checks")).toBeVisible();
    await open("Proof study");
    await expect(reader.getByText("needs 6 paired sites and has none")).toBeVisible();
    await open("Methodology");
    await expect(reader.getByText("First publication.")).toBeVisible();
    for (const path of ["/state-of-ai/2025-03", "/methodology/v0.1"])
      expect((await get(path)).status()).toBe(404);
  });

  // Off while the past is written, or the app's sweep would freeze a part of it.
  await setUpAdmin(page, app);
  const publish = async (isOn) => {
    await page.goto(`${app.url}/admin/settings`);
    await page.getByRole("switch", { name: "Publish the reports" }).click();
    await expect(page.getByText(`The public reports are ${isOn ? "on" : "off"}.`)).toBeVisible();
  };
  await publish(false);
  const sites = await Promise.all(SIX_CHANGES.map(([score, cited]) => seedPairedSite(score, cited)));
  await sites[0].addChecks({
    count: 20,
    cited: 3,
    engine: "local",
    modelPin: sites[0].name,
    day: "2025-03-25",
  });
  await publish(true);
  await freezeEditions(new Date("2025-04-02"));

  await test.step("with data they give their findings", async () => {
    await open("Proof study");
    await expect(reader.getByText("is +0.82 (95% interval +0.02 to +0.98)")).toBeVisible();
    await open("State of AI");
    await expect(headline).toHaveText("AI engines named or cited the tracked brand in 41% of answers");
    await expect(
      reader
        .getByRole("table", { name: "Figures by engine" })
        .getByRole("row", { name: /ChatGPT 240 0 6 43%/ }),
    ).toBeVisible();
    await reader.getByRole("link", { name: "March 2025", exact: true }).click();
    await expect(reader.getByText("This edition never changes")).toBeVisible();

    const download = reader.waitForEvent("download");
    await reader.getByRole("link", { name: "CSV", exact: true }).click();
    expect((await download).suggestedFilename()).toBe("citegauge-state-of-ai-2025-03.csv");
    const image = await request.get(
      await reader.locator('meta[property="og:image"]').getAttribute("content"),
    );
    expect((await image.body()).toString("latin1", 1, 4)).toBe("PNG");
  });

  await test.step("no page names a site, and each is accessible", async () => {
    const secrets = new RegExp(sites.flatMap(({ id, name, domain }) => [id, name, domain]).join("|"), "i");
    for (const path of pages) {
      const response = await get(path);
      expect(response.status()).toBe(200);
      expect(await response.text()).not.toMatch(secrets);
      expect(await response.text()).not.toMatch(/secret (question|keyword)/);
    }
    for (const path of ["/state-of-ai", "/proof-study", "/methodology"]) {
      await page.goto(app.url + path);
      await expectAccessible(page);
    }
  });

  await test.step("a site opts out in its settings", async () => {
    const api = apiOf(page, app);
    const { id } = await api("POST /sites", { name: "Acme", domain: "acme.com" });
    await page.goto(`${app.url}/sites/${id}/settings`);
    await page.getByRole("switch", { name: "Count this site in the public reports" }).click();
    await expect(page.getByText("This site is left out of the public reports.")).toBeVisible();
    expect(await api(`GET /sites/${id}`)).toMatchObject({ publicOptOut: true });
  });

  await test.step("switched off, everything is gone", async () => {
    await publish(false);
    const files = ["", ".csv", ".png", "/2025-03"].map((suffix) => `/api/public/state-of-ai${suffix}`);
    for (const path of [...pages, "/methodology", ...files]) expect((await get(path)).status()).toBe(404);
    await reader.goto(`${app.url}/login`);
    await expect(reader.getByRole("navigation", { name: "Public reports" })).toBeHidden();
  });
});
