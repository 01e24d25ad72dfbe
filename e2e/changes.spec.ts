import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { setUpAdmin } from "./support/account";
import { openPage, region } from "./support/locators";
import { startApp } from "./support/server";

let app = null;

test.beforeAll(async () => {
  app = await startApp();
});

test.afterAll(() => app?.stop());

test("the sample site tells its real gain from its model change", async ({ page }) => {
  await setUpAdmin(page, app);
  await page.getByRole("button", { name: /sample/i }).click();
  await expect(region(page, "Verdict")).toContainText("You improved", { timeout: 90_000 });

  await test.step("coming back from the admin's pages, the sidebar still has the new site", async () => {
    await openPage(page, "Admin");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Engines");
    await page.goBack();
    await expect(page.getByRole("link", { name: "Changes", exact: true })).toBeVisible();
  });

  await test.step("the overview marks the model change on that engine's chart alone", async () => {
    await expect(region(page, "Verdict")).toContainText("leave out ChatGPT (model changed)");
    await expect(region(page, "ChatGPT").locator("[data-marker~=model]")).toBeVisible();
    await expect(region(page, "ChatGPT").locator(".recharts-line-curve")).toHaveCount(2);
    await expect(region(page, "Claude").locator(".recharts-line-curve")).toHaveCount(1);
    await expect(region(page, "Claude").locator("[data-marker~=model]")).toHaveCount(0);
    await expect(page.getByRole("list", { name: "What happened" })).toContainText("ChatGPT's model changed");
    await page
      .getByRole("button", { name: /~indicative/ })
      .first()
      .focus();
    await expect(page.getByRole("tooltip")).toContainText("clustered by keyword");
    await page.getByRole("radio", { name: "Table" }).click();
    await expect(
      page.getByRole("table", { name: "Citation rate by week on Claude" }).getByRole("row"),
    ).toHaveCount(9);
    await page.getByRole("radio", { name: "Chart" }).click();
  });

  await test.step("a note is added, read from the chart by keyboard, edited and deleted", async () => {
    await page.getByRole("button", { name: "Add a note" }).click();
    await page.getByRole("textbox", { name: "What happened" }).fill("New <b>pricing</b> page");
    await page
      .getByLabel("Day (UTC)")
      .fill(new Date(Date.now() - 54 * 86_400_000).toISOString().slice(0, 10));
    await page.getByRole("button", { name: "Save note" }).click();
    await expect(region(page, "Claude").locator("[data-marker~=note]")).toHaveCount(2);
    await region(page, "Claude").getByRole("application").focus();
    await page.keyboard.press("ArrowRight");
    await expect(region(page, "Claude").getByRole("status")).toContainText("New <b>pricing</b> page");
    await page.getByRole("button", { name: "Edit the note: New" }).click();
    await page.getByRole("textbox", { name: "What happened" }).fill("Launch");
    await page.getByRole("button", { name: "Save note" }).click();
    await page.getByRole("button", { name: "Delete the note: Launch" }).click();
    await page.getByRole("button", { name: "Delete note" }).click();
    await expect(region(page, "Claude").locator("[data-marker~=note]")).toHaveCount(1);
  });

  await test.step("each engine gets its verdict, and a query opens its answers side by side", async () => {
    await openPage(page, "Changes");
    const verdictOn = (name) => page.getByRole("list", { name: "Verdicts" }).getByRole("listitem", { name });
    await expect(verdictOn("ChatGPT")).toContainText("Model changed");
    await expect(verdictOn("Claude")).toContainText("Improved");
    await expect(verdictOn("Perplexity")).toContainText("Improved");
    await expect(verdictOn("Gemini")).toContainText("Within noise");
    await expect(region(page, "Planner").getByRole("row", { name: "Claude" })).toContainText("$");
    await expectAccessible(page);

    await page.getByRole("list", { name: "Questions that moved" }).getByRole("button").first().click();
    await expect(region(page, "Before")).toContainText(/sim-.*v1\.0/);
    await expect(region(page, "After").locator("mark", { hasText: "Ledgerwren" }).first()).toBeVisible();
    await page.keyboard.press("Escape");
  });

  await test.step("the model history flags the one silent update, and explains the bridge", async () => {
    await page.emulateMedia({ colorScheme: "dark" });
    await openPage(page, "Models");
    await expect(page.getByText(/Possible silent update/)).toHaveText([/of Gemini/]);
    await expect(page.getByRole("row", { name: "sim-gemini-latest" })).toContainText("Weak pin");
    await expect(page.getByRole("group", { name: "ChatGPT's model changed" })).toContainText(
      "calls no engine",
    );
    await expectAccessible(page);
  });
});
