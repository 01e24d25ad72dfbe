import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { expectAccessible } from "./support/accessibility";
import { setUpAdmin } from "./support/account";
import { apiOf } from "./support/api";
import { startApp } from "./support/server";

const NAME = 'Zorvex "<b>日本</b>"';
const answers = (count, row) =>
  Array.from({ length: count }, (_, run) => ({ model: "m-1", run: run + 1, ...row }));
const ANSWERS = [
  ...answers(60, { engine: "chatgpt", date: "2025-03-01", query: "=best crm", text: "Quillon is my pick." }),
  ...answers(20, {
    engine: "claude",
    date: "2025-03-02",
    query: "simple crm",
    text: "See https://zorvex.example",
  }),
];

let app: Awaited<ReturnType<typeof startApp>>;
test.beforeAll(async () => {
  app = await startApp();
});
test.afterAll(() => app.stop());

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name }).click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
}

test("tables and evidence download, and a report is shared, printed and revoked", async ({
  page,
  browser,
}) => {
  await setUpAdmin(page, app);
  const api = apiOf(page, app);
  const site = await api("POST /sites", {
    name: NAME,
    domain: "zorvex.example",
    competitors: [{ name: "Quillon" }],
  });
  await api(`POST /sites/${site.id}/answers/import`, ANSWERS);

  await page.goto(`${app.url}/sites/${site.id}/answers?engine=chatgpt`);
  const csv = await download(page, "Download checks as CSV");
  expect(csv.name).toBe("zorvex.example-checks-2025-03-01-to-2025-03-02.csv");
  expect(parse(csv.text, { bom: true, columns: true }).map(({ query }) => query)).toEqual(
    Array(60).fill("'=best crm"),
  );
  expect((await download(page, "Export all evidence")).text.trimEnd().split("\n")).toHaveLength(80);

  await page.goto(`${app.url}/sites/${site.id}/report`);
  const headline = { name: `${NAME} is named or cited in 25% of AI answers` };
  await expect(page.getByRole("heading", headline)).toBeVisible();
  await page.getByLabel("Prepared by").fill("An Agency");
  const printable = await page.getByRole("link", { name: "Open to print or save" }).getAttribute("href");
  expect(await (await page.request.get(app.url + printable)).text()).toContain("An Agency");
  await page.getByRole("button", { name: "Create a link" }).click();
  const link = await page.getByLabel(/^Link to the report/).inputValue();

  const client = await (await browser.newContext({ colorScheme: "dark" })).newPage();
  const response = await client.goto(`${link}?engine=claude&from=2025-03-02`);
  expect(response.headers()).toMatchObject({
    "cache-control": expect.stringContaining("no-store"),
    "referrer-policy": "no-referrer",
    "x-robots-tag": "noindex, nofollow",
  });
  expect(await response.text()).not.toMatch(new RegExp(`${site.id}|costUsd|admin@`));
  await expect(client.getByRole("heading", headline)).toBeVisible();
  await expect(client.getByText("Prepared by An Agency")).toBeVisible();
  await expect(client.getByText("Imported answers.", { exact: true })).toBeVisible();
  await expectAccessible(client);

  await expect(client.locator("article")).not.toHaveCSS("background-color", "rgb(255, 255, 255)");
  await client.emulateMedia({ media: "print" });
  await expect(client.locator("article")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(client.getByRole("button", { name: "Print or save as PDF" })).toBeHidden();

  await page.getByRole("button", { name: "Revoke" }).click();
  await page.getByRole("button", { name: "Revoke link" }).click();
  await expect(page.getByLabel(/^Link to the report/)).toHaveCount(0);
  expect((await client.reload()).status()).toBe(404);
  await expect(client.getByText("This report is not available")).toBeVisible();
  await client.goto(app.url + printable);
  await expect(client).toHaveURL(/\/login/);
});
