import { z } from "zod";
import { endpoints } from "@/app/api/v1/_endpoints";
import type { Endpoint } from "@/app/api/v1/_http/endpoint";
import { ADMIN_PAGES, SETTINGS_TABS, SITE_PAGES, WORKSPACE_PAGES } from "@/components/shell/navigation";
import { addDays, today } from "@/lib/days";
import { type App, withApp } from "../app";
import { asAfterARun } from "../data/as-after-a-run";
import { DAYS, type LargeInstance } from "../data/large-instance";
import { milliseconds, type Table } from "../table";
import { quantile, timed } from "../timing";
import { withSubjects } from "./route-subjects";

const READERS = 20;
const REQUESTS_EACH = 3;
/** What the filter bar starts with. */
const USUAL_DAYS = 28;

type Values = Record<string, string>;

/** The last so many days, in each of the ways that routes take them. Long trends are drawn by week. */
function lastDays(days: number): Values {
  const [from, to] = [addDays(today(), 1 - days), today()];
  return { from, to, afterFrom: from, afterTo: to, step: days > USUAL_DAYS ? "week" : "day" };
}

function addressOf({ path, query }: Endpoint, subjects: Values, days: number): string {
  const fields: [string, z.ZodType][] = query instanceof z.ZodObject ? Object.entries(query.shape) : [];
  const parameters = fields.flatMap(([name, field]) => {
    const value = lastDays(days)[name] ?? (field.safeParse(undefined).success ? undefined : subjects[name]);
    return value ? [[name, value]] : [];
  });
  return `/api/v1${path.replace(/\{(\w+)\}/g, (_, name: string) => subjects[name] ?? name)}?${new URLSearchParams(parameters)}`;
}

/** Each reader asks again as soon as it has its reply. */
async function loadWithReaders(get: () => Promise<number>): Promise<string> {
  const waits: number[] = [];
  async function read() {
    for (let request = 0; request < REQUESTS_EACH; request++) {
      const { result: status, ms } = await timed(get);
      waits.push(status === 200 ? ms : Number.NaN);
    }
  }
  await Promise.all(Array.from({ length: READERS }, read));
  const failed = waits.filter(Number.isNaN).length;
  return failed > 0 ? `**${failed} failed**` : milliseconds(quantile(waits, 0.95));
}

/** Gives the function that times an address alone and under the readers, each time as just after a run. */
async function prepareReaders({ url, browser }: App, siteId: string) {
  const cookie = (await browser.cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
  return async (address: string) => {
    async function get(): Promise<number> {
      const reply = await fetch(url + address, { headers: { cookie }, redirect: "manual" });
      await reply.arrayBuffer();
      return reply.status;
    }
    const status = await get();
    if (status !== 200) return { alone: `Refused (${status})`, p95: "" };
    await asAfterARun(siteId);
    const { ms } = await timed(get);
    await asAfterARun(siteId);
    return { alone: milliseconds(ms), p95: await loadWithReaders(get) };
  };
}

export function measureRoutes(instance: LargeInstance): Promise<Table> {
  return withApp((app) =>
    withSubjects(instance, app, async (subjects) => {
      const measure = await prepareReaders(app, instance.siteId);
      const rows: Table["rows"] = [];
      for (const endpoint of endpoints.filter(({ method, download }) => method === "GET" && !download)) {
        const [usual, long] = [
          addressOf(endpoint, subjects, USUAL_DAYS),
          addressOf(endpoint, subjects, DAYS),
        ];
        const recent = await measure(usual);
        const year = long === usual ? undefined : await measure(long);
        rows.push({
          Route: `\`${endpoint.path}\``,
          Alone: recent.alone,
          p95: recent.p95,
          "A year, alone": year?.alone ?? "",
          "A year, p95": year?.p95 ?? "",
        });
      }
      return { caption: instance.caption, rows };
    }),
  );
}

export function measurePages({ siteId, caption }: LargeInstance): Promise<Table> {
  const paths = [
    ...SITE_PAGES.map(({ path }) => `/sites/{siteId}${path}`),
    ...[...WORKSPACE_PAGES, ...SETTINGS_TABS, ...ADMIN_PAGES].map(({ path }) => path),
  ];
  return withApp(async (app) => {
    const measure = await prepareReaders(app, siteId);
    const rows: Table["rows"] = [];
    for (const path of new Set(paths)) {
      const { alone, p95 } = await measure(path.replace("{siteId}", siteId));
      rows.push({ Page: `\`${path}\``, Alone: alone, p95 });
    }
    return { caption, rows };
  });
}
