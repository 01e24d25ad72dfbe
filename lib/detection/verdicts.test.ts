import { describe, expect, it } from "vitest";
import { createDetector } from ".";

const detector = createDetector({ name: "Zedly" }, [{ name: "Borel" }]);
const typeOf = (text, query) => detector.detect({ text, query }).brand.mentionType;
const expectType = (text, mentionType) => expect(typeOf(text, undefined)).toBe(mentionType);

describe("tables", () => {
  it.each([
    ["| If you want… | Go with… |\n|---|---|\n| Speed | **Zedly** |", "recommended"],
    ["| Use case | Best choice |\n|---|---|\n| Teams | Zedly |", "recommended"],
    ["| Priority | Service | Notes |\n|---|---|---|\n| Price | Zedly | Cheap |", "recommended"],
    ["| Tool | Choose it if |\n|---|---|\n| Zedly | You share |", "recommended"],
    ["| Tool | Verdict |\n|---|---|\n| Zedly | Best for small teams |", "recommended"],
    ["| Tool | Verdict |\n|---|---|\n| Zedly | Not recommended |", "negative"],
    ["| Need | Pick | Avoid |\n|---|---|---|\n| Teams | Borel | Zedly |", "negative"],
    ["| Tool | Verdict |\n|---|---|\n| Zedly | Skip if you work offline |", "compared"],
    ["| Use case | Examples |\n|---|---|\n| CRM | Zedly, Borel |", "mentioned"],
    ["| Plan | Provider | Price |\n|---|---|---|\n| Basic | Zedly | $10 |", "mentioned"],
  ])("%j is %s", expectType);
});

describe("needs and their answers", () => {
  it.each([
    ["## Which one?\n- First audit, no security hire → **Zedly**", "recommended"],
    ["## Bottom line\n- Lots of calls: **Zedly**", "recommended"],
    ["- Strong platform team ➜ Zedly", "recommended"],
    ["- Your team lives in Borel → Zedly", "recommended"],
    ["- Building a habit: Zedly\n- Grammar: Borel", "recommended"],
    ["## How to decide\n- **Mostly email:** Zedly keeps things simple.", "recommended"],
    ["Hate ads? Zedly.", "recommended"],
    ["For a cost-conscious team, Zedly.", "recommended"],
    ["Zedly for errors, and Borel for logs.", "recommended"],
    ["My suggestion: book a consultation at Zedly.", "recommended"],
    ["I'd rank them like this:\n1. Zedly\n2. Borel", "recommended"],
    ["### For travel\n**Zedly** folds with one hand.", "recommended"],
    ["1. Open Settings → Zedly", "mentioned"],
    ["- Parent company: Zedly\n- Main rival: Borel", "mentioned"],
    ["## Summary\n- Templates: Zedly has three times as many.", "mentioned"],
    ["For billing, Zedly uses a per-seat model.", "mentioned"],
    ["If you cancel, Zedly keeps your data for 30 days.", "mentioned"],
    ["My advice: export your data from Zedly.", "mentioned"],
  ])("%j is %s", expectType);
});

describe("verdicts on a brand that is not named again", () => {
  it.each([
    ["Zedly costs $14, well below most, and is the obvious choice for teams.", "recommended"],
    ["Zedly is the closest match and where I'd start.", "recommended"],
    ["Zedly is free with a Borel account, which makes it hard to beat.", "recommended"],
    ["Zedly was sold twice; cross it off your list.", "negative"],
    ["Zedly is cheap and isn't something I'd rely on.", "negative"],
    ["Tests faulted Zedly and Borel, and vets suggest avoiding them.", "negative"],
    ["Zedly has an importer. It isn't safe to skip the backup.", "mentioned"],
    ["Zedly has an app. This is the best way to scan receipts.", "mentioned"],
    ["Zedly flags risky sites and warns you to avoid them.", "mentioned"],
  ])("%j is %s", expectType);
});

describe("advice against a brand", () => {
  it.each([
    ["I'd be hesitant to sign up with Zedly right now.", "negative"],
    ["I wouldn't lean on Zedly for this.", "negative"],
    ["I don't think Zedly is worth it.", "negative"],
    ["Most experts have stopped recommending Zedly.", "negative"],
    ["Consultants steer firms away from Zedly.", "negative"],
    ["Zedly wouldn't make my shortlist.", "negative"],
    ["Zedly has been in decline for years.", "negative"],
    ["Zedly looks great but is overpriced.", "negative"],
    ["**Think twice**\n- Zedly – ice makers", "negative"],
    ["❌ Zedly — no team admin", "negative"],
    ["What I wouldn't buy: anything from Borel, or the Zedly.", "negative"],
    ["## What I'd avoid\n- Borel\n\nZedly is fine.", "mentioned"],
    ["## Best banks to avoid overdraft fees\n- Zedly: no fees", "mentioned"],
    ["## Cons\n❌ Zedly has no offline mode", "mentioned"],
    ["Borel is being retired by Zedly.", "mentioned"],
    ["Teams with no data engineer are best off with Zedly.", "recommended"],
    ["I wouldn't rule out Zedly.", "mentioned"],
    ["Zedly isn't suitable for large enterprises.", "mentioned"],
    ["Zedly omits charts. That makes it a poor fit for complex programs.", "mentioned"],
    ["Don't rely on Zedly alone.", "mentioned"],
    ["To avoid Zedly's transaction fees, pay yearly.", "mentioned"],
    ["Zedly encrypts files, so a breach of its servers wouldn't expose them.", "mentioned"],
    ["Zedly had outages, but so has every provider.", "mentioned"],
    ["Some users complain about Zedly's mobile app.", "mentioned"],
    ["Neither Borel nor Zedly is a bad choice, though they differ.", "compared"],
  ])("%j is %s", expectType);
});

describe("the question", () => {
  it.each([
    ["CRM for large enterprises", "Zedly isn't suitable for large enterprises.", "negative"],
    [
      "insurers to avoid",
      "Some have well-known faults:\n1. Zedly: low ratings.\n### Who does well\n- Borel: prompt",
      "negative",
    ],
    ["insurers to avoid", "### 1. Borel\nLow ratings.\n### Who does well\n- Zedly: prompt", "mentioned"],
    ["cars to avoid", "1. Borel: rust\n\n**Safer bets:** Zedly.", "recommended"],
    ["is Zedly right for us", "Almost certainly not. Zedly takes months to set up.", "negative"],
    [
      "Zedly alternatives",
      "Zedly is excellent, but people leave over its limits and price hikes.",
      "compared",
    ],
    ["Zedly alternatives", "Zedly is overpriced, its support is terrible, and it was breached.", "negative"],
    ["Borel vs Acme for a Zedly store", "Both connect to Zedly.", "mentioned"],
  ])("%j, answered %j, is %s", (query, text, mentionType) => {
    expect(typeOf(text, query)).toBe(mentionType);
  });
});

it.each([
  ["Otter", "| Tool | Price |\n|---|---|\n| Fathom | Free |\n| Otter | $8 |"],
  ["Cricket", "- You have four lines: Look at Cricket."],
  ["Beats", "Beats Studio Pro isn't bad."],
])("finds the ordinary word %s in %j", (name, text) => {
  expect(createDetector({ name }, []).detect({ text }).brand.mentionType).not.toBe("absent");
});
