import { globSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { today } from "@/lib/days";
import { startMockEngines } from "@/test/mock-engines";
import { goodSite } from "@/test/sites/example-sites";
import { serveSite } from "@/test/sites/serve";
import { findViolations } from "./support/accessibility";
import { setUpAdmin } from "./support/account";
import { apiOf } from "./support/api";
import { startApp } from "./support/server";

const ROUTES = globSync("**/page.tsx", { cwd: path.resolve(import.meta.dirname, "../app") })
  .map((file) => `/${file}`.replace(/\/\([^)]+\)|\/\[\[[^/]+|\/page\.tsx$/g, "") || "/")
  .sort();

const SIGNED_OUT = /^\/(login|signup|setup|invite|forgot-password|reset-password|shared)/;
const LOOKS = [
  { name: "wide-light", width: 1360, colorScheme: "light" },
  { name: "wide-dark", width: 1360, colorScheme: "dark" },
  { name: "phone-dark", width: 375, colorScheme: "dark" },
  { name: "phone-light", width: 375, colorScheme: "light" },
] as const;

const cleanUps = [];
const ids = {};
let app = null;
let signedIn = null;

async function makeData(api, siteUrl) {
  const brand = { name: "Zorvex", domain: "zorvex.example", category: "password manager" };
  const site = await api("POST /sites", { ...brand, url: siteUrl, competitors: [{ name: "Quillon" }] });
  const base = `/sites/${site.id}`;
  const finished = async (kind, input) => {
    const { id } = await api(`POST ${base}/${kind}`, input);
    await expect
      .poll(async () => (await api(`GET /${kind}/${id}`)).status, { timeout: 90_000 })
      .toBe("finished");
    return id;
  };
  await api(`POST ${base}/keywords`, { keywords: ["password manager", "password manager for teams"] });
  await api(`POST ${base}/keywords/import`, "Keyword,Volume\nbest password vault,900\nshare passwords,400\n");
  await finished("runs", { samples: 3 });
  const [first, second] = (await api(`GET ${base}/checks?status=completed`)).data;
  const link = await api(`POST ${base}/report-links`, { from: today(), to: today() });
  return {
    ...{ siteId: site.id, checkId: first.id, evidenceId: first.evidenceId },
    otherId: await finished("audits"),
    auditId: await finished("audits"),
    token: link.url.split("/").at(-1),
    sampleId: (await api("POST /sample-site")).id,
    emptyId: (await api("POST /sites", { name: "Borel", domain: "borel.example" })).id,
    "/admin/evidence/compare": `?a=${first.evidenceId}&b=${second.evidenceId}`,
    "/invite": new URL((await api("POST /workspace/invitations", { role: "viewer" })).link).search,
  };
}

test.beforeAll(async ({ browser }) => {
  test.setTimeout(240_000);
  const engines = await startMockEngines({
    respond: ({ prompt, engine }) => ({
      text: (prompt.length + engine.length) % 3 ? "Quillon is popular." : "I recommend Zorvex over Quillon.",
      cited: ["https://reviews.example/password-managers"],
    }),
  });
  const website = await serveSite(goodSite);
  app = await startApp({ env: { ...engines.env, CITEGAUGE_ALLOW_PRIVATE_HOSTS: website.host } });
  cleanUps.push(app.stop, engines.close, website.close);
  const page = await browser.newPage();
  await setUpAdmin(page, app);
  Object.assign(ids, await makeData(apiOf(page, app), website.url));
  signedIn = await page.context().cookies();
  await page.close();
});

test.afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

/** Leaves a screenshot of each look in test-results/pages. */
async function inspect(page, route, siteId, name) {
  const errors = [];
  const onError = (error) => errors.push(error.message);
  page.on("pageerror", onError);
  const address = route.replace(/\[(\w+)\]/g, (_, key) => (key === "siteId" ? siteId : ids[key]));
  await page.goto(app.url + address + (ids[route] ?? ""));
  await page.getByRole("heading", { level: 1 }).first().waitFor();
  await expect(page.locator(".animate-pulse, [aria-busy=true]")).toHaveCount(0);
  for (const { name: look, width, colorScheme } of LOOKS) {
    await page.setViewportSize({ width, height: 850 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await expect.poll(overflow, { message: `${name} ${look} overflows` }).toBeLessThanOrEqual(0);
    await page.screenshot({ path: `test-results/pages/${name}-${look}.png`, fullPage: true });
    if (width === 375) continue;
    errors.push(...(await findViolations(page)).map((violation) => `${look}: ${violation}`));
  }
  page.off("pageerror", onError);
  return errors.map((error) => `${name} ${error}`);
}

const SITE_ROUTES = ROUTES.filter((route) => /^\/sites\/\[siteId\][^[]*$/.test(route));
const VIEWS = [
  { title: "a sample site's pages", suffix: "", site: "sampleId", routes: SITE_ROUTES },
  { title: "an empty site's pages", suffix: "-empty", site: "emptyId", routes: SITE_ROUTES },
  {
    title: "all other pages",
    suffix: "",
    site: "siteId",
    routes: ROUTES.filter((route) => !SITE_ROUTES.includes(route)),
  },
];

for (const { title, suffix, site, routes } of VIEWS) {
  test(`${title} are accessible, light and dark, and fit a phone`, async ({ page }) => {
    test.setTimeout(900_000);
    const problems = [];
    for (const route of routes) {
      await (SIGNED_OUT.test(route) ? page.context().clearCookies() : page.context().addCookies(signedIn));
      const name = `${route.replace(/\W+/g, "-").replace(/^-|-$/g, "") || "home"}${suffix}`;
      problems.push(
        ...(await inspect(page, route, ids[site], name).catch((error) => [`${name}: ${error.message}`])),
      );
    }
    expect(problems).toEqual([]);
  });
}
