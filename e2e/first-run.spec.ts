import { existsSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { startMockEngines } from "@/test/mock-engines";
import { expectAccessible } from "./support/accessibility";
import { setUpAdmin, signIn } from "./support/account";
import { region } from "./support/locators";
import { watchPolicy } from "./support/policy";
import { startApp } from "./support/server";

const REAL_ANSWERS = path.resolve(import.meta.dirname, "../../shared/data/answers/answers.jsonl");

const REPLIES = {
  chatgpt: {
    text: "### Best overall: Zorvex\nFast and fair. <b>Not bold.</b>",
    model: "gpt-test-2026-01-01",
    cited: ["https://zorvex.example/pricing"],
  },
  claude: { text: "Some teams use Zorvex." },
  perplexity: { text: "Quillon is popular." },
  gemini: { text: "It depends on your team." },
};

let engines = null;
let app = null;

test.describe.configure({ mode: "serial" });
test.use({ reducedMotion: "no-preference" });

test.beforeAll(async () => {
  engines = await startMockEngines({ respond: ({ engine }) => REPLIES[engine] });
  app = await startApp({ env: engines.env });
});

test.afterAll(async () => {
  await engines?.close();
  await app?.stop();
});

const headlineBadge = (page) => region(page, "Citation rate").getByRole("button", { name: /~indicative/ });

async function describeBrand(page, name, domain) {
  await page.getByLabel("Brand name").fill(name);
  await page.getByLabel("Domain", { exact: true }).fill(domain);
  await page.getByRole("button", { name: "Continue" }).click();
  await expect(page.getByLabel("Keywords, one per line")).toBeVisible();
}

test("from the set-up link to a chart, its badge and the evidence", async ({ page }) => {
  const violations = await watchPolicy(page);
  await setUpAdmin(page, app);
  await describeBrand(page, "Zorvex", "https://WWW.Zorvex.example/pricing");
  await page.getByLabel("Keywords, one per line").fill("crm for dentists\ninvoicing software");
  await page.getByRole("button", { name: "Add 2 keywords" }).click();
  await page.getByRole("link", { name: "Continue" }).click();
  await expect(page.getByText("8 questions × 4 engines")).toBeVisible();
  await page.getByRole("button", { name: "Start run" }).dblclick();

  await expect(region(page, "Citation rate")).toContainText("16 of 32 answers", { timeout: 60_000 });
  expect([engines.calls.length, engines.rejected]).toEqual([32, []]);
  await expect(region(page, "ChatGPT")).toContainText("8 of 8 answers");
  await expect(region(page, "Gemini")).toContainText("0 of 8 answers");
  await expect(page.locator(".recharts-wrapper").first().locator(".recharts-line-dot")).toBeVisible();

  await expect(headlineBadge(page)).toContainText("34–66%");
  await headlineBadge(page).focus();
  await expect(page.getByRole("tooltip")).toContainText(
    /32 answers.*may differ.*gpt-test-2026-01-01.*v1\.0/s,
  );
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();

  await region(page, "ChatGPT").getByRole("link", { name: "8 of 8 answers" }).click();
  await page.getByRole("list", { name: "Answers" }).getByRole("link").first().click();
  await expect(region(page, "The answer").locator("mark")).toHaveText("Zorvex");
  await expect(region(page, "The answer")).toContainText("<b>Not bold.</b>");
  await expect(page.getByText(/Recommended: .*Best overall/)).toBeVisible();
  await expect(page.getByRole("link", { name: /zorvex\.example\/pricing/ })).toBeVisible();
  await expect(region(page, "Evidence")).toContainText(/gpt-test-2026-01-01.*v1\.0.*Cost/s);
  await expectAccessible(page);

  await page.context().clearCookies();
  await page.goto(app.setupLink);
  await expect(page.getByRole("button", { name: "Create account" })).toHaveCount(0);
  expect(violations).toEqual([]);
});

test("every response has security headers, and a page runs no script from its markup", async ({ page }) => {
  const get = async (path) => (await page.request.get(app.url + path)).headers();
  for (const path of ["/login", "/no-such-page", "/api/v1/sites", "/api/public/state-of-ai"]) {
    expect(await get(path)).toMatchObject({
      "x-content-type-options": "nosniff",
      "content-security-policy": expect.stringContaining("frame-ancestors 'none'"),
    });
  }
  expect(await get("/api/public/state-of-ai")).toMatchObject({ "access-control-allow-origin": "*" });
  const scriptRule = async () => /script-src[^;]+/.exec((await get("/login"))["content-security-policy"])[0];
  expect(await scriptRule()).not.toMatch(/unsafe/);
  expect(await scriptRule()).not.toBe(await scriptRule());

  const violations = await watchPolicy(page);
  await page.goto(`${app.url}/state-of-ai`);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="ran=1">'),
  );
  await expect.poll(() => violations).toEqual([expect.stringMatching(/^script-src-attr/)]);
});

test("on a phone, a tap opens the badge's tooltip", async ({ browser }) => {
  const page = await browser.newPage({ viewport: { width: 375, height: 800 }, hasTouch: true });
  await signIn(page, app);
  await headlineBadge(page).tap();
  await expect(page.getByRole("tooltip")).toContainText("gpt-test-2026-01-01");
  await page.close();
});

test("real answers, imported as they are, show their rates", async ({ page }) => {
  test.skip(!existsSync(REAL_ANSWERS), "../shared is missing");
  await signIn(page, app);
  await page.goto(`${app.url}/sites/new`);
  await describeBrand(page, "Bitwarden", "bitwarden.com");
  await page.goto(`${app.url}/sites/${new URL(page.url()).searchParams.get("site")}`);
  await page.getByRole("button", { name: "Import answers" }).click();
  await page.locator("[type=file]").setInputFiles(REAL_ANSWERS);
  await expect(page.getByRole("dialog")).toContainText("Imported 500 answers");
  await page.getByRole("dialog").getByRole("link").click();

  await expect(region(page, "Citation rate")).toContainText(/24%.*120 of 500 answers/s);
  await expect(region(page, "Gemini")).toContainText("60 of 60 answers");
  await expect(region(page, "google-ai-mode")).toContainText("0 of 189 answers");
});
