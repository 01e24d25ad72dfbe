import { expect, test } from "@playwright/test";
import { startMockEngines } from "@/test/mock-engines";
import { expectAccessible } from "./support/accessibility";
import { setUpAdmin } from "./support/account";
import { apiOf } from "./support/api";
import { button, openPage } from "./support/locators";
import { startApp } from "./support/server";

const EXPORT = `Top queries,Clicks,Impressions,CTR,Position
crm for dentists,40,"1,200",3.3%,6.1
cloud crm for dentists,12,700,1.7%,8.4
crm for lawyers,22,900,2.4%,7.2
mobile crm for lawyers,9,400,2.3%,9.9
acme login,300,800,37.5%,1`;

const SUGGESTED = "Which CRM suits a dental practice?";
const GAP = "What are the best alternatives to Zedly for lawyers?";

function respond({ prompt, engine }) {
  if (prompt.startsWith("Someone searched")) return { text: `1. ${SUGGESTED}\n2. What do clinics use?` };
  if (prompt === GAP) return { text: engine === "claude" ? "Acme is a good one." : "Stay with Zedly." };
  return { text: /dent/.test(prompt) ? "I recommend Acme." : "It depends on your firm." };
}

let engines: Awaited<ReturnType<typeof startMockEngines>>;
let app: Awaited<ReturnType<typeof startApp>>;

test.beforeAll(async () => {
  engines = await startMockEngines({ respond });
  app = await startApp({ env: engines.envFor("chatgpt", "claude") });
});

test.afterAll(async () => {
  await engines?.close();
  await app?.stop();
});

test("an export becomes topics and a run, whose gap is asked again and changes no rate", async ({ page }) => {
  const dialog = page.getByRole("dialog");

  await setUpAdmin(page, app);
  const api = apiOf(page, app);
  const { id } = await api("POST /sites", {
    name: "Acme",
    domain: "acme.com",
    category: "CRM",
    competitors: [{ name: "Zedly" }],
  });
  const get = (path) => api(`GET /sites/${id}${path}`);

  async function runChatGpt(estimate) {
    const before = (await get("/runs/current")).run?.id;
    await openPage(page, "Keywords");
    await button(page, "Run now").click();
    await dialog.getByRole("checkbox", { name: /Claude/ }).uncheck();
    await expect(dialog).toContainText(estimate);
    await button(page, "Start run").click();
    await expect
      .poll(
        async () => {
          const { run } = await get("/runs/current");
          return run?.id !== before && run.status;
        },
        { timeout: 30_000 },
      )
      .toBe("finished");
    await expect(page.getByRole("progressbar")).toBeHidden();
    return (await get("/runs/current")).run;
  }

  await test.step("the export's proposal is accepted, and each keyword says where it came from", async () => {
    await page.goto(`${app.url}/sites/${id}/discover`);
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "Queries.csv", mimeType: "text/csv", buffer: Buffer.from(EXPORT) });
    await button(page, "Import 5 keywords").click();
    await button(page, "Track 4 keywords").click();
    await expect(page.getByText("From an import, 1,200 impressions")).toBeVisible();
    await expect(page.getByText("Template v1.0").first()).toBeVisible();
  });

  await test.step("a model's phrasing leads to its evidence", async () => {
    const phrasings = page.getByRole("list", { name: "Phrasings of “crm for dentists”" });
    await button(phrasings, "Ask a model for more").click();
    await button(page, "Ask ChatGPT").click();
    await dialog.getByRole("checkbox", { name: SUGGESTED }).check();
    await button(page, "Track 1 question").click();
    await button(phrasings, "Written by a model").click();
    await expect(dialog).toContainText("Someone searched the web for: crm for dentists");
    await button(page, "Close").click();
  });

  await test.step("a topic is renamed, and one of its questions accepted", async () => {
    await openPage(page, "Topics");
    await button(page, "Rename “CRM for lawyers”").click();
    await page.getByLabel("Name of the topic").fill("Lawyers");
    await button(page, "Save").click();
    await button(page, "Add questions to “Lawyers”").click();
    await dialog.getByRole("checkbox", { name: GAP }).check();
    await button(page, "Track 1 question").click();
    await expect(page.getByRole("list", { name: "Topics" })).toContainText(/Lawyers\s*3 keywords/);
  });

  const first = await runChatGpt("× 1 engine × 1 sample");
  const without = await get("/summary");
  expect(first.gaps.planned).toBe(0);
  expect(without.rate).toBeGreaterThan(0);

  await test.step("with the switch on, the gap is put to both engines", async () => {
    await openPage(page, "Gaps");
    const gapChecks = page.getByRole("switch", { name: "Ask competitor gaps again" });
    await gapChecks.click();
    await expect(gapChecks).toBeChecked();
    await expect.poll(async () => (await get("")).gapChecks).toBe(true);
    const second = await runChatGpt(`up to ${first.planned * 2} more calls`);
    expect(second).toMatchObject({ planned: first.planned, gaps: { planned: 2, completed: 2 } });

    await openPage(page, "Gaps");
    await expect(page.getByRole("list", { name: "Gaps" }).locator("> li")).toHaveText([new RegExp(GAP)]);
    await expect(page.getByRole("article", { name: "ChatGPT's answer" })).toHaveText("Stay with Zedly.");
    await expect(page.getByRole("article", { name: "Claude's answer" })).toHaveText("Acme is a good one.");
    await expectAccessible(page);
  });

  await test.step("the headline rate is what it was without gap checks", async () => {
    expect(await get("/summary")).toMatchObject({ rate: without.rate, checks: without.checks * 2 });
    await openPage(page, "Overview");
    await expect(
      page.getByText(`${without.cited * 2} of ${without.checks * 2} answers`).first(),
    ).toBeVisible();
  });

  await test.step("a topic has its own rate, and narrows the reports", async () => {
    await openPage(page, "Topics");
    const rates = page.getByRole("table", { name: "Citation rate by topic" });
    await expect(rates.locator("tbody tr")).toHaveText([
      /CRM for dentists.*100%~indicative/,
      /Lawyers.*answers0%~indicative/,
    ]);
    await page.getByLabel("Topic", { exact: true }).selectOption({ label: "CRM for dentists" });
    await expect(rates.locator("tbody tr")).toHaveCount(1);
    await openPage(page, "Gaps");
    await expect(page.getByRole("heading", { name: "No gaps" })).toBeVisible();
  });
});
