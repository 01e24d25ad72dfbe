import { expect, it } from "vitest";
import { cuesFor } from ".";
import { groupByInitial } from "./group-by-initial";

it.each([
  ["slow|bad|sad", "s(?:low|ad)|bad"],
  ["(?:so|too) slow|sad", "s(?:o slow|ad)|too slow"],
  ["(?:so )?slow|a?side|[|(]x|\\(y", "(?:(?:so )?slow|a?side|[|(]x|\\(y)"],
])("writes %s as %s", (pattern, grouped) => {
  expect(groupByInitial(pattern)).toBe(grouped);
});

it("keeps the pattern for faults under 20 kB, above which V8 stops optimising it", () => {
  expect(cuesFor("", true).fault.source.length).toBeLessThan(20 * 1024);
});
