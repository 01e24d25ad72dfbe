import { expect, test } from "vitest";
import { addDays } from "@/lib/days";
import { clusteredInterval } from "@/lib/stats/clustered-interval";
import { makeSite } from "@/test/fixtures";
import { getTrends } from "./get-trends";

const QUERIES = ["best crm", "best helpdesk", "best wiki"];

// Across a new year, with a day on which one engine answers with two models.
const ANSWERS = Array.from({ length: 12 }, (_, index) => addDays("2024-12-26", index)).flatMap((date, day) =>
  ["chatgpt", "claude"].flatMap((engine, nth) =>
    QUERIES.flatMap((query, keyword) =>
      [1, 2].map((run) => ({
        ...{ date, engine, query, run },
        model: engine === "claude" && day * 2 + run > 17 ? "new" : "old",
        text: (day + nth + run) % 3 < keyword ? "Zorvex is good." : "Try another.",
      })),
    ),
  ),
);

const count = (answers) => ({
  checks: answers.length,
  cited: answers.filter(({ text }) => text.startsWith("Zorvex")).length,
});

test.each(["day", "week"])("each point by %s has the figures of its own answers", async (step) => {
  const { actor, site, importRows } = await makeSite();
  await importRows(ANSWERS);
  const filter = { origin: "imported", branded: false, from: "2024-12-28", to: "2025-01-05", step };
  const { data, overall } = await getTrends(actor, site.id, filter);

  for (const line of [data, overall]) {
    expect(line.reduce((sum, { checks }) => sum + checks, 0)).toBe(9 * 12);
    expect(line.map(({ day }) => day)).toEqual(line.map(({ day }) => day).sort());
    for (const point of line) {
      const own = ANSWERS.filter(
        ({ date, engine }) =>
          date >= point.day && date <= point.lastDay && engine === (point.engine ?? engine),
      );
      const { lower, upper } = clusteredInterval(
        QUERIES.map((text) => count(own.filter(({ query }) => query === text))),
      );
      expect(point).toMatchObject({
        ...count(own),
        modelPins: [...new Set(own.map(({ model }) => model))].sort(),
        clusteredCi: { lower: expect.closeTo(lower, 10), upper: expect.closeTo(upper, 10) },
      });
    }
  }
});
