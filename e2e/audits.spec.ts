import { expect, test } from "@playwright/test";
import { startMockEngines } from "@/test/mock-engines";
import { badSite, goodSite } from "@/test/sites/example-sites";
import { serveSite } from "@/test/sites/serve";
import { expectAccessible } from "./support/accessibility";
import { setUpAdmin } from "./support/account";
import { apiOf } from "./support/api";
import { startApp } from "./support/server";

const cleanUps = [];
test.afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

test("audits a bad and a good site, and compares the two audits", async ({ page }) => {
  const engines = await startMockEngines({
    respond: () => ({ text: "I don't know.", model: "model-2026-01-01" }),
  });
  const [bad, good] = await Promise.all([serveSite(badSite), serveSite(goodSite)]);
  cleanUps.push(engines.close, bad.close, good.close);
  const app = await startApp({
    env: { ...engines.envFor("openrouter"), CITEGAUGE_ALLOW_PRIVATE_HOSTS: `${bad.host},${good.host}` },
  });
  cleanUps.push(app.stop);
  await setUpAdmin(page, app);
  const api = apiOf(page, app);
  const site = await api("POST /sites", {
    name: "Zorvex",
    domain: "zorvex.example",
    url: bad.url,
    category: "password manager",
  });
  const signal = (name) => page.getByRole("listitem", { name, exact: true });
  async function audit() {
    await page.getByRole("button", { name: "Audit now" }).click();
    await page.getByLabel("Samples per question").last().selectOption("2");
    await expect(page.getByRole("dialog")).toContainText("Model calls4");
    await page.getByRole("button", { name: "Start audit" }).click();
  }

  await page.goto(`${app.url}/sites/${site.id}/audits`);
  await expect(page.getByText("No audits yet")).toBeVisible();
  await audit();
  await expect(signal("Recall of your domain")).toContainText("0 of 2 answers");
  await expect(page.getByText("6 / 100")).toBeVisible();
  await expect(page.getByRole("row", { name: /OAI-SearchBot/ })).toContainText("Blocked");
  await signal("llms.txt").getByRole("button").click();
  await expect(signal("llms.txt")).toContainText("Answers with a web page, not the file.");

  await api(`PATCH /sites/${site.id}`, { url: good.url });
  engines.respondWith(() => ({ text: "Zorvex is a password manager.", model: "model-2026-06-01" }));
  await audit();
  const recall = signal("Recall of your domain");
  await expect(recall).toContainText("2 of 2 answers");
  await expect(page.getByText("100 / 100")).toBeVisible();
  await expect(recall).toContainText("~indicative 34–100%model-2026-06-01");
  await recall.getByRole("button", { name: "Recall of your domain" }).click();
  await recall.getByText("Evidence").first().click();
  await expect(recall.getByRole("link", { name: "Full record" })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("main").getByRole("link", { name: "Compare", exact: true }).click();
  await expect(page.getByText("Up 94")).toBeVisible();
  await expect(signal("Content depth")).toContainText("Better");
  for (const text of ["The model differs", "I don't know.", "Zorvex is a password manager."])
    await expect(recall).toContainText(text);

  await page.goto(`${app.url}/sites/${site.id}/audits`);
  await expect(page.getByRole("list", { name: "Audits" }).getByRole("listitem")).toHaveCount(2);
  await page.getByRole("switch", { name: "Audit every week" }).click();
  await expect(page.getByText(/^Next on /)).toBeVisible();
});
