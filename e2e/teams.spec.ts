import { expect, type Page, test } from "@playwright/test";
import { startMockSignInProviders } from "@/test/mock-sign-in-providers";
import { linkIn, startSmtpServer } from "@/test/smtp";
import { expectAccessible } from "./support/accessibility";
import { ADMIN, setUpAdmin, signIn } from "./support/account";
import { apiOf, sendAs } from "./support/api";
import { button, field } from "./support/locators";
import { startApp } from "./support/server";

const VIEWER = { email: "viewer@example.com", password: "a viewer's password" };

let smtp: Awaited<ReturnType<typeof startSmtpServer>>;
let providers: Awaited<ReturnType<typeof startMockSignInProviders>>;
let app: Awaited<ReturnType<typeof startApp>>;
let owner: Page;
let sitePath = "";

const switcher = (page) => page.getByRole("button", { name: "Switch workspace" });
const asOwner = (methodAndPath, data = undefined) => apiOf(owner, app)(methodAndPath, data);

test.describe.configure({ mode: "serial" });

test.beforeAll(async ({ browser }) => {
  [smtp, providers] = await Promise.all([startSmtpServer(), startMockSignInProviders()]);
  app = await startApp({ env: { ...smtp.env, ...providers.env } });
  owner = await (await browser.newContext()).newPage();
  await setUpAdmin(owner, app);
  const site = await asOwner("POST /sites", { name: "Acme", domain: "acme.example" });
  sitePath = `/sites/${site.id}`;
  await asOwner(`POST ${sitePath}/keywords`, { keywords: ["best crm"] });
});

test.afterAll(async () => {
  await owner?.context().close();
  await Promise.all([app?.stop(), smtp?.close(), providers?.close()]);
});

test("someone is invited, accepts, can only read, and is removed", async ({ page }) => {
  const dialog = owner.getByRole("dialog");
  await owner.goto(`${app.url}/settings/members`);
  await button(owner, "Invite").click();
  await field(dialog, "Email").fill(VIEWER.email);
  await button(dialog, "Send invitation").click();
  await expect(dialog).toContainText(`Sent to ${VIEWER.email}`);
  const link = linkIn(smtp.messages.at(-1)).href;

  await test.step("the mailed link makes an account although sign-up is closed, once", async () => {
    await page.goto(link);
    await expect(field(page, "Email")).toHaveValue(VIEWER.email);
    await field(page, "Password").fill(VIEWER.password);
    await button(page, "Create account and join").click();
    await expect(page).toHaveURL(app.url + sitePath);
    await page.goto(link);
    await expect(page.getByRole("heading")).toHaveText("This invitation is not valid");
  });

  await test.step("a viewer is offered no change, and is refused one", async () => {
    await page.goto(`${app.url}${sitePath}/keywords`);
    await expect(page.getByText("best crm").first()).toBeVisible();
    await expect(page.getByRole("button", { name: /^(Add|Delete|Remove|Run)/ })).toHaveCount(0);
    await page.goto(`${app.url}/settings/members`);
    await expect(page.getByRole("list", { name: "Members" }).getByRole("listitem")).toHaveCount(2);
    await expect(page.getByRole("main").getByRole("button")).toHaveText(["Leave"]);
    expect((await sendAs(page, app, `POST ${sitePath}/keywords`, { keywords: ["more"] })).status()).toBe(403);
    expect((await sendAs(page, app, "POST /workspace/invitations", { role: "owner" })).status()).toBe(403);
    expect((await page.request.get(`${app.url}/admin/users`)).status()).toBe(404);
  });

  await test.step("removal ends their access and their token on the next request", async () => {
    await page.getByRole("link", { name: "API tokens" }).click();
    await button(page, "New token").click();
    await field(page, "Name").fill("Report");
    await expect(field(page, "Access").getByRole("option")).toHaveText(["Read-only"]);
    await button(page, "Make token").click();
    const headers = { authorization: `Bearer ${await field(page, "Token").inputValue()}` };
    const readWithToken = async () => (await fetch(`${app.url}/api/v1${sitePath}`, { headers })).status;
    expect(await readWithToken()).toBe(200);
    await button(page, "Done").click();

    await owner.reload();
    await button(owner, `Remove ${VIEWER.email}`).waitFor();
    await expectAccessible(owner);
    await button(owner, `Remove ${VIEWER.email}`).click();
    await button(dialog, "Remove member").click();
    await expect(dialog).toBeHidden();

    expect(await readWithToken()).toBe(401);
    await page.getByRole("link", { name: "Members" }).click();
    await expect(page.getByRole("heading", { name: "You are in no workspace" })).toBeVisible();
  });

  await test.step("they start a workspace with no budget, and accept a link while signed in", async () => {
    await field(page, "Workspace name").fill("Own");
    await button(page, "Create workspace").click();
    await expect(switcher(page)).toContainText("Own");
    expect(await apiOf(page, app)("GET /workspace")).toMatchObject({
      monthlyBudgetUsd: 0,
    });
    await page.goto((await asOwner("POST /workspace/invitations", { role: "editor" })).link);
    await button(page, "Accept invitation").click();
    await expect(page).toHaveURL(app.url + sitePath);
  });
});

test("each tab keeps to its own workspace, and a link opens the right one", async () => {
  const names = async () => (await asOwner("GET /account/workspaces")).data.map(({ name }) => name);
  await owner.goto(`${app.url}/settings/tokens`);
  const second = await owner.context().newPage();
  await second.goto(`${app.url}/settings`);
  await switcher(second).click();
  await second.getByRole("menuitem", { name: "New workspace" }).click();
  await field(second.getByRole("dialog"), "Workspace name").fill("Client");
  await button(second, "Create workspace").click();
  await expect(switcher(second)).toContainText("Client");

  await owner.getByRole("link", { name: "General" }).click();
  await field(owner, "Workspace name").fill("Agency");
  await second.getByRole("link", { name: "Workspace", exact: true }).click();
  // Submitted with no click or key, so the shared cookie still names the other tab's workspace.
  await field(owner, "Workspace name").evaluate((input) => input.form.requestSubmit());
  await expect(switcher(owner)).toContainText("Agency");
  expect(await names()).toEqual(["Agency", "Client"]);

  await second.goto(`${app.url}${sitePath}/keywords`);
  await expect(second.getByText("best crm").first()).toBeVisible();
  await switcher(second).click();
  await second.getByRole("menuitem", { name: "Client" }).click();
  await expect(switcher(second)).toContainText("Client");
  await second.getByRole("link", { name: "Workspace", exact: true }).click();
  await button(second, "Delete workspace").click();
  await second.getByLabel("to confirm").fill("Client");
  await button(second.getByRole("dialog"), "Delete workspace").click();
  await expect(switcher(second)).toContainText("Agency");
  expect(await names()).toEqual(["Agency"]);
  await second.close();
});

test("Google and GitHub admit a verified, invited or connected person", async ({ page }) => {
  const refusal = page.getByRole("main").getByRole("alert");
  async function continueWith(name, person, from = `${app.url}/login`) {
    providers.person = { id: 1, verified: true, ...person };
    await page.context().clearCookies();
    await page.goto(from);
    await button(page, `Continue with ${name}`).click();
  }

  for (const name of ["Google", "GitHub"]) {
    await continueWith(name, { email: ADMIN.email, verified: false });
    await expect(refusal).toContainText("no verified email");
  }
  await continueWith("Google", { email: "stranger@example.com" });
  await expect(refusal).toContainText("sign-up is closed");
  await continueWith("GitHub", { email: ADMIN.email });
  await expect(refusal).toContainText("Sign in to it with its password");

  await owner.goto(`${app.url}/settings/account`);
  await button(owner, "Connect GitHub").click();
  await expect(owner.getByText("You can sign in with GitHub.")).toBeVisible();
  await continueWith("GitHub", { email: ADMIN.email }, `${app.url}/admin/health`);
  await expect(page.getByText("1 worker alive")).toBeVisible();

  const { link } = await asOwner("POST /workspace/invitations", { role: "viewer" });
  await continueWith("Google", { id: 2, email: "invited@example.com" }, link);
  await expect(page).toHaveURL(app.url + sitePath);
});

test("a password is changed, and reset by mail and by command", async ({ page }) => {
  const status = async (of) => (await sendAs(of, app, "GET /account")).status();
  const deepLink = `${app.url}${sitePath}/answers?engine=claude`;
  await page.goto(deepLink);
  await field(page, "Email").fill(ADMIN.email);
  await field(page, "Password").fill(ADMIN.password);
  await button(page, "Sign in").click();
  await expect(page).toHaveURL(deepLink);

  await owner.goto(`${app.url}/settings/account`);
  await field(owner, "Current password").fill(ADMIN.password);
  await field(owner, "New password").fill("the second password");
  await button(owner, "Change password").click();
  await expect(owner.getByText("Password changed")).toBeVisible();
  expect([await status(owner), await status(page)]).toEqual([200, 401]);

  await page.goto(`${app.url}/login`);
  await page.getByRole("link", { name: "Forgot your password?" }).click();
  await expect(button(page, "Send the link")).toBeVisible();
  await field(page, "Email").fill(ADMIN.email);
  await button(page, "Send the link").click();
  await expect.poll(() => smtp.messages.at(-1).subject).toMatch("Reset");
  await page.goto(linkIn(smtp.messages.at(-1)).href);
  await field(page, "Password").fill("the third password");
  await button(page, "Set password").click();
  await expect(page).toHaveURL(app.url + sitePath);
  expect(await status(owner)).toBe(401);

  await page.goto("about:blank");
  const reset = await app.cli(
    ["user", "reset-password", "--email", ADMIN.email, "--password-stdin"],
    `${ADMIN.password}\n`,
  );
  expect([reset.code, await status(page)]).toEqual([0, 401]);
  await signIn(page, app);
});
