import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support/accessibility";
import { setUpAdmin, signIn } from "./support/account";
import { apiOf } from "./support/api";
import { launch, makeDataDir, removeDataDir, startApp } from "./support/server";

test.describe.configure({ mode: "serial" });

const CUSTOMER = { email: "customer@example.com", password: "another long passphrase" };
const ANSWERS = {
  "best crm": "We recommend Salesforce for large teams.",
  "simple crm": "We recommend Quillon for large teams.",
  "cheap crm": "Some teams use Salesforse.",
  "hosted crm": "Most pick the SF cloud.",
};

const env = {};
let app = null;
let admin = null;
let customer = null;
let site = "";

test.beforeAll(async ({ browser }) => {
  env.CITEGAUGE_DATA_DIR = makeDataDir();
  app = await startApp({ env });
  admin = await (await browser.newContext()).newPage();
  customer = await (await browser.newContext()).newPage();
  await setUpAdmin(admin, app);
  await app.cli(["user", "add", "--email", CUSTOMER.email, "--password-stdin"], CUSTOMER.password);
  await signIn(customer, app, CUSTOMER);

  const api = apiOf(customer, app);
  const { id } = await api("POST /sites", { name: "Salesforce", domain: "salesforce.example" });
  const rows = Object.entries(ANSWERS).map(([query, text]) =>
    JSON.stringify({ engine: "claude", query, text }),
  );
  await api(`POST /sites/${id}/answers/import`, Buffer.from(rows.join("\n")));
  site = `${app.url}/sites/${id}`;
});

test.afterAll(async () => {
  await app?.stop();
  removeDataDir(env.CITEGAUGE_DATA_DIR);
});

async function expectCharted(rate) {
  await customer.goto(site);
  await customer.getByRole("radiogroup", { name: "Show the trends as" }).getByText("Table").click();
  const table = customer.getByRole("table", { name: "Citation rate by day", exact: true });
  await expect(table.getByRole("cell", { name: rate, exact: true })).toBeVisible();
}

async function openAnswer(query) {
  await customer.goto(`${site}/answers`);
  await customer.getByRole("link", { name: query }).click();
}

test("an admin corrects a row, and the customer's chart changes", async () => {
  await expectCharted("50%");

  await admin.goto(`${app.url}/admin/evidence`);
  await admin.getByLabel("Text to find").fill("recommend SALESFORCE");
  await admin.keyboard.press("Enter");
  const rows = admin.getByRole("list", { name: "Evidence" }).getByRole("link");
  await expect(rows).toHaveCount(1);
  await rows.click();
  await admin.getByRole("button", { name: "Absent" }).click();
  await admin.getByLabel("Note").fill("Another company of that name.");
  await admin.getByRole("button", { name: "Save correction" }).click();
  await expect(admin.getByRole("region", { name: "Reviews and flags" })).toContainText("Corrected to Absent");

  await expectCharted("25%");
  await openAnswer("best crm");
  await expect(customer.getByText("A reviewer corrected this to Absent")).toBeVisible();
  await expect(customer.getByText("now overruled")).toBeVisible();
  await expect(customer.getByRole("region", { name: "The answer" }).locator("mark")).toHaveCount(0);
});

test("a customer's flag leads the queue, which is worked by keyboard", async () => {
  await openAnswer("hosted crm");
  await customer.getByRole("button", { name: "Flag as misread" }).click();
  await customer.getByLabel("What is wrong?").fill("SF is us.");
  await customer.getByRole("button", { name: "Send for review" }).click();
  await expect(customer.getByText("waiting for a reviewer")).toBeVisible();

  const press = (key) => admin.keyboard.press(key);
  const panel = admin.getByRole("region", { name: "Review", exact: true });
  await admin.goto(`${app.url}/admin/review`);
  await expect(panel).toContainText("SF is us.");
  await press("j");
  await expect(panel).toContainText("Salesforse");
  await press("k");
  await expect(panel).toContainText("SF is us.");
  await press("4");
  await press("Escape");
  await press("3");
  await admin.keyboard.type("Short for the brand, 1 or 2 can check.");
  await expectAccessible(admin);
  await press("Tab");
  await press("Tab");
  await admin.keyboard.type("SF cloud");
  await press("Enter");
  await expect(panel).toContainText("Salesforse");
  await press("c");
  await expect(admin.getByText("End of the queue")).toBeVisible();
  await expect(admin.getByRole("region", { name: "Review figures" })).toContainText(
    "1 of 3 reviews, 95% range 6–79%",
  );
  await press("r");
  await expect(admin.getByText("Nothing to review")).toBeVisible();

  await customer.reload();
  await expect(customer.getByText("Short for the brand, 1 or 2 can check.")).toBeVisible();
  await expect(customer.getByRole("region", { name: "The answer" }).locator("mark")).toHaveText("SF cloud");
});

test("two rows stand side by side, and the log has it all", async () => {
  await admin.goto(`${app.url}/admin/evidence`);
  for (const query of ["best crm", "simple crm"]) await admin.getByRole("checkbox", { name: query }).click();
  await admin.getByRole("link", { name: "Compare", exact: true }).click();
  const answers = admin.getByRole("region", { name: "Answer", exact: true });
  await expect(answers.locator("del, ins")).toHaveText(["Salesforce", "Quillon"]);

  await admin.getByRole("link", { name: "Activity" }).click();
  const log = admin.getByRole("list", { name: "Activity" });
  for (const text of [
    "Read evidence",
    "search: recommend SALESFORCE",
    "Corrected a detection",
    CUSTOMER.email,
  ]) {
    await expect(log).toContainText(text);
  }
});

test("a customer cannot reach the admin's pages or their data", async () => {
  const get = (path) => customer.request.get(app.url + path);
  const [{ id }] = (await apiOf(admin, app)("GET /admin/evidence")).data;
  for (const path of ["", "/evidence", `/evidence/${id}`, "/evidence/compare", "/review", "/activity"]) {
    expect([path, (await get(`/admin${path}`)).status()]).toEqual([path, 404]);
  }
  for (const path of ["/evidence", `/evidence/${id}`, "/review-queue", "/activity"]) {
    expect([path, (await get(`/api/v1/admin${path}`)).status()]).toEqual([path, 403]);
  }
});

test("reclassify keeps the corrections, with the app running or not", async () => {
  const result = {
    code: 0,
    stdout: expect.stringMatching(/^Re-classified 4 answers of 1 site with detector \S+\n$/),
    stderr: expect.stringContaining("Salesforce: 4 of 4 answers"),
  };
  expect(await app.cli(["reclassify"])).toEqual(result);
  await openAnswer("best crm");
  await expect(customer.getByText("A reviewer corrected this to Absent")).toBeVisible();
  await app.stop();
  expect(await launch(["reclassify"], env).ended).toEqual(result);
});
