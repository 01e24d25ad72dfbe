import { hash } from "node:crypto";
import { desc, eq, sql } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { db } from "@/db/client";
import { answerSources, checks, evidence } from "@/db/schema";
import { countedChecks } from "@/lib/trends/counted-checks";
import type { Scope } from "@/lib/trends/weeks/count-weeks";
import type { Suggestions } from "../insight-schema";
import { findListedBrands } from "./find-listed-brands";
import { nameKey } from "./name-key";

const ANSWERS_READ = 300;
const CHARACTERS_READ = 10_000;
const EXAMPLE_LENGTH = 200;
const READINGS_KEPT = 100;

/** Reading takes a few tenths of a second, and the same answers are the latest until the next run. */
const readings = new LRUCache<string, ReturnType<typeof findListedBrands>>({ max: READINGS_KEPT });

function readOnce(...input: Parameters<typeof findListedBrands>) {
  const key = hash("sha256", JSON.stringify(input));
  const listed = readings.get(key) ?? findListedBrands(...input);
  readings.set(key, listed);
  return listed;
}

function recentAnswers({ siteId, filter }: Scope) {
  const recent = db
    .select({ id: checks.id })
    .from(checks)
    .where(countedChecks(siteId, filter))
    // A day's ids follow the order of its queries. Hashing them spreads a part of a day over all of those.
    .orderBy(desc(checks.day), sql`uuid_hash(${checks.id})`)
    .limit(ANSWERS_READ)
    .as("recent");
  return db
    .select({
      id: checks.id,
      text: sql`left(${evidence.responseFull}, ${CHARACTERS_READ})`.mapWith(evidence.responseFull),
      domains: answerSources.domains,
    })
    .from(recent)
    .innerJoin(checks, eq(checks.id, recent.id))
    .innerJoin(evidence, eq(evidence.id, checks.evidenceId))
    .leftJoin(answerSources, eq(answerSources.checkId, checks.id))
    .orderBy(desc(checks.day), desc(checks.id));
}

function shorten(line: string): string {
  return line.length > EXAMPLE_LENGTH ? `${line.slice(0, EXAMPLE_LENGTH).toWellFormed().trimEnd()}…` : line;
}

/** The untracked brands that the most recent answers under the filter keep listing. */
export async function readListedBrands(scope: Scope, language: string): Promise<Suggestions> {
  const answers = await recentAnswers(scope);
  const { brand, competitors } = scope.brands;
  const listed = readOnce(
    answers.map(({ text }) => text),
    [brand, ...competitors],
    language,
  );
  const citations = Map.groupBy(
    answers.flatMap(({ domains }) => domains ?? []),
    (domain) => domain,
  );
  const mostCitedLast = [...citations].sort(([, a], [, b]) => a.length - b.length);
  const domainsByName = new Map(
    mostCitedLast.map(([domain]) => [nameKey(domain.replace(/\..*/, "")), domain]),
  );
  return {
    answersRead: answers.length,
    data: listed.map(({ name, answers: indexes, example }) => ({
      name,
      domain: domainsByName.get(nameKey(name)) ?? null,
      answers: indexes.length,
      example: shorten(example.line),
      exampleCheckId: answers[example.answer]?.id ?? "",
    })),
  };
}
