import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { setUpAdmin } from "./support/account";
import { apiOf } from "./support/api";
import { openPage } from "./support/locators";
import { startApp } from "./support/server";

const day = (date, count, row) =>
  Array.from({ length: count }, (_, run) => ({
    engine: "chatgpt",
    model: "m-1",
    date,
    run: run + 1,
    ...row,
  }));

const LOST = {
  query: "best crm <b>now</b>",
  text: "1. **Quillon**: my top pick.\n2. **Marbleton**: <img src=x> cheap.",
  urls: ["https://reviews.example/best?utm_source=x", "https://www.marbleton.example/pricing"],
};
const ANSWERS = [
  ...day("2025-03-01", 3, LOST),
  ...day("2025-03-02", 2, { ...LOST, engine: "claude" }),
  ...day("2025-03-02", 1, { query: "simple crm", text: "Zorvex is simple." }),
];

let app: Awaited<ReturnType<typeof startApp>>;
test.beforeAll(async () => {
  app = await startApp();
});
test.afterAll(() => app.stop());

async function expectAccessibleInBothThemes(page) {
  await expect(page.getByText("Loading")).toHaveCount(0);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveClass(new RegExp(colorScheme));
    await expectAccessible(page, "main");
  }
}

test("each report leads to the answers that it counts", async ({ page }) => {
  await setUpAdmin(page, app);
  const api = apiOf(page, app);
  const site = await api("POST /sites", {
    name: "Zorvex",
    domain: "zorvex.example",
    competitors: [{ name: "Quillon" }],
  });
  await api(`POST /sites/${site.id}/answers/import`, ANSWERS);
  await page.goto(`${app.url}/sites/${site.id}/queries`);
  const answers = page.getByRole("list", { name: "Answers" }).getByRole("listitem");

  await test.step("queries", async () => {
    const queries = page.getByRole("rowheader");
    await expect(queries).toHaveText(["simple crm", LOST.query]);
    await expectAccessibleInBothThemes(page);
    await page.getByRole("button", { name: "Claude" }).click();
    await expect(queries).toHaveText([LOST.query, "simple crm"]);
    await page.getByLabel("Search queries").fill("best");
    await expect(queries).toHaveText([LOST.query]);
    await page.getByRole("link", { name: /0 of 2/ }).click();
    await expect(answers).toHaveCount(2);
  });

  await test.step("opportunities", async () => {
    await page.goto(`${app.url}/sites/${site.id}/opportunities`);
    await expect(page.getByRole("heading", { level: 3 })).toHaveText([
      /Challenge Quillon/,
      /reviews\.example\/best$/,
    ]);
    await expectAccessibleInBothThemes(page);
    await page.getByRole("link", { name: "5 of 5 answers name them, not you" }).click();
    await expect(answers).toHaveCount(5);
  });

  await test.step("competitors", async () => {
    await openPage(page, "Competitors");
    await expect(page.getByRole("heading", { name: "Zorvex ranks 2 of 2" })).toBeVisible();
    await expect(page.getByText("Marbleton: <img src=x> cheap.")).toBeVisible();
    await expectAccessibleInBothThemes(page);
    await page.getByRole("button", { name: "Track Marbleton" }).click();
    await expect(page.getByRole("row", { name: /Marbleton 5 of 6 answers/ })).toBeVisible();
    await page.getByRole("radio", { name: "Table" }).click();
    await expect(page.getByRole("row", { name: /Mar 2, 2025 20%.*40%.*40%/ })).toBeVisible();
  });

  await test.step("sources", async () => {
    await openPage(page, "Sources");
    await expect(page.getByRole("row", { name: /marbleton\.example.*Competitor/ })).toBeVisible();
    await expectAccessibleInBothThemes(page);
    await page.getByRole("radio", { name: "Pages" }).click();
    await page.getByRole("link", { name: "reviews.example/best", exact: true }).click();
    await expect(answers).toHaveCount(5);
    await expect(page.getByRole("button", { name: /^Cites reviews\.example\/best/ })).toBeVisible();
  });
});
