import { expect, test } from "@playwright/test";
import { startMockEngines } from "@/test/mock-engines";
import { expectAccessible } from "./support/accessibility";
import { setUpAdmin, signIn } from "./support/account";
import { apiOf } from "./support/api";
import { button, openPage } from "./support/locators";
import { startApp } from "./support/server";

const ANSWER = { text: "Acme Books is a good choice, and so is Zedly." };

let engines: Awaited<ReturnType<typeof startMockEngines>>;
let app: Awaited<ReturnType<typeof startApp>>;

test.beforeAll(async () => {
  engines = await startMockEngines();
  app = await startApp({
    env: { ...engines.envFor("chatgpt", "claude"), CITEGAUGE_OPENAI_CONCURRENCY: "1" },
  });
});

test.afterAll(async () => {
  await engines?.close();
  await app?.stop();
});

test("a site is edited, run, mended after a bad key and deleted", async ({ page, browser }) => {
  const dialog = page.getByRole("dialog");
  const newestRun = page.getByRole("list", { name: "Runs" }).locator("> li").first();

  await setUpAdmin(page, app);
  const api = apiOf(page, app);
  const site = await api("POST /sites", {
    name: "Acme",
    domain: "acme.com",
    competitors: [{ name: "Zedly", aliases: ["Zed"] }],
  });
  const sitePath = `${app.url}/sites/${site.id}`;

  await test.step("a refused field is marked, and nothing typed is lost", async () => {
    await page.goto(`${sitePath}/settings`);
    await page.getByLabel("Other names", { exact: true }).fill("Acme Books");
    await page.getByLabel("Phrases to ignore").fill("the acme of");
    await page.getByRole("checkbox", { name: "Acme", exact: true }).check();
    await page.getByLabel("Domain", { exact: true }).fill("https://WWW.Acme.io/pricing");
    await page.getByLabel("Name of competitor 1").fill("Zedly Pro");
    const rivalDomain = page.getByLabel("Domain of competitor 1");
    await rivalDomain.fill("no address");
    await button(page, "Save changes").click();
    await expect(rivalDomain).toHaveAccessibleDescription(/is not a web address/);
    await expect(rivalDomain).toBeFocused();
    await expectAccessible(page);

    await page.reload();
    await expect(rivalDomain).toHaveValue("no address");
    await rivalDomain.fill("zedly.com");
    await button(page, "Save changes").click();
    await expect(page.getByText("Everything is saved")).toBeVisible();
    expect(await api(`GET /sites/${site.id}`)).toMatchObject({
      domain: "acme.io",
      aliases: ["Acme Books"],
      caseSensitiveNames: ["Acme"],
      ignorePhrases: ["the acme of"],
      competitors: [{ id: site.competitors[0].id, name: "Zedly Pro", domain: "zedly.com", aliases: ["Zed"] }],
    });
  });

  await test.step("keywords and phrasings are added, reworded, switched off and removed", async () => {
    await openPage(page, "Keywords");
    await button(page, "Add keywords").click();
    await dialog.getByLabel("Keywords, one per line").fill("invoicing software\npayroll\nPayroll\n");
    await button(page, "Add 2 keywords").click();
    await expect(page.getByText("A run asks each engine 8 questions.")).toBeVisible();

    const phrasings = page.getByRole("list", { name: "Phrasings of “invoicing software”" });
    await phrasings.getByRole("switch").first().click();
    await expect(phrasings.getByRole("switch").first()).not.toBeChecked();
    await phrasings
      .getByRole("button", { name: /^Remove/ })
      .last()
      .click();
    await expect(page.getByText("A run asks each engine 6 questions.")).toBeVisible();
    await phrasings.getByRole("button", { name: /^Edit/ }).last().click();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.type("Which invoicing tool suits a plumber?\n");
    await expect(button(page, "Edit “Which invoicing tool suits a plumber?”")).toBeFocused();
    await button(phrasings, "Add a phrasing").click();
    await page.keyboard.type("Is Acme Books any good?\n");
    await expect(button(phrasings, "Branded")).toBeVisible();

    await button(page, "Reword “payroll”").click();
    await page.getByLabel("Keyword", { exact: true }).fill("payroll services");
    await button(page, "Save").click();
    await button(page, "Delete “payroll services”").click();
    await expect(dialog).toContainText("Its past answers stay");
    await button(page, "Delete keyword").click();
    await expect(page.getByText("A run asks each engine 3 questions, 1 of them branded")).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("a cancelled run makes no further call", async () => {
    const held = Promise.withResolvers();
    engines.respondWith(() => held.promise.then(() => ANSWER));
    await openPage(page, "Runs");
    await expect(page.getByText("No runs yet")).toBeVisible();
    await button(page, "Run now").click();
    await expect(dialog.getByRole("checkbox", { name: "Gemini" })).toBeDisabled();
    await dialog.getByRole("checkbox", { name: "Claude" }).uncheck();
    await dialog.getByLabel("Samples per question").selectOption("2");
    await expect(dialog).toContainText("3 questions × 1 engine × 2 samples");
    await expectAccessible(page);
    await button(page, "Start run").click();
    await expect.poll(() => engines.calls.length).toBe(1);
    await button(page, "Cancel run").click();
    await expect(newestRun).toContainText("Cancelling");
    held.resolve();
    await expect(newestRun).toContainText(/Cancelled.*1 of 6 answers, 5 cancelled/);
    expect(engines.calls).toHaveLength(1);
  });

  await test.step("a bad key is said once, and a retry asks only what failed", async () => {
    engines.respondWith(({ engine }) => (engine === "claude" ? { failure: "auth" } : ANSWER));
    const cause = page.getByText("Claude rejected the API key");
    await button(page, "Run now").click();
    await button(page, "Start run").click();
    await expect(newestRun).toContainText(/Partly failed.*3 of 6 answers, 3 failed/);
    await expect(cause).toHaveCount(1);
    await expectAccessible(page);

    await openPage(page, "Keywords");
    await expect(page.getByText("Claude stopped in the last run")).toBeVisible();
    await expect(cause).toHaveCount(1);
    await expect(page.getByRole("link", { name: "Open engine settings" })).toBeVisible();
    await page.getByRole("button", { name: /^Dismiss/ }).click();
    await Promise.all([page.waitForResponse(/runs\/current/), page.reload()]);
    await expect(page.getByText("A run asks each engine")).toBeVisible();
    await expect(cause).toHaveCount(0);

    engines.reset();
    await openPage(page, "Runs");
    await button(page, "Retry failed checks").click();
    await expect(newestRun).toContainText(/Finished.*6 answers/);
    expect(engines.calls.map(({ engine }) => engine)).toEqual(["claude", "claude", "claude"]);
  });

  await test.step("a schedule shows its next run", async () => {
    await button(page, "Set a schedule").click();
    await dialog.getByRole("radio", { name: "Weekly" }).click();
    await button(page, "Save schedule").click();
    await expect(page.getByRole("heading", { name: "Schedule Weekly" })).toBeVisible();
    await expect(page.getByText("Next run").locator("+ dd")).toHaveText(/\d\d:\d\d UTC/);
  });

  await test.step("an import explains a skipped row, and can be deleted", async () => {
    await button(page, "Import answers").click();
    const csv = "engine,query,text\nCopilot,best crm,Try Acme.\nCopilot,,No question.\n";
    await dialog
      .locator("[type=file]")
      .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });
    await expect(dialog).toContainText(/Imported 1 answer.*"query" is missing or empty/);
    await button(page, "Close").click();
    await newestRun.getByRole("button", { name: /^Delete the import/ }).click();
    await button(page, "Delete import").click();
    await expect(newestRun).toContainText("Finished");
  });

  await test.step("to another workspace, the site does not exist", async () => {
    const account = { email: "other@example.com", password: "another long password" };
    await app.cli(["user", "add", "--email", account.email, "--password-stdin"], account.password);
    const other = await browser.newPage();
    await signIn(other, app, account);
    for (const address of [`${sitePath}/keywords`, `${app.url}/sites/new?site=${site.id}`]) {
      expect((await other.goto(address)).status()).toBe(404);
    }
    await other.close();
  });

  await test.step("a deleted site is gone", async () => {
    await openPage(page, "Site settings");
    await button(page, "Delete site").click();
    await button(dialog, "Delete site").click();
    await expect(page).toHaveURL(`${app.url}/sites/new`);
    expect((await page.goto(sitePath)).status()).toBe(404);
  });
});
