import { expect, test } from "vitest";
import { changeBrand, EMPTY_BRAND, toDraft, withoutBlankRows } from "./site-draft";

const brand = {
  ...EMPTY_BRAND,
  name: "Notion",
  aliases: ["NT", "Notion AI"],
  caseSensitiveNames: ["Notion", "NT"],
};

test("a case-sensitive name stays so through being cleared and retyped", () => {
  const retyped = changeBrand(changeBrand(brand, { name: "" }), { name: "Motion" });
  expect(retyped.caseSensitiveNames).toEqual(["Motion", "NT"]);
});

test("a removed alias is no longer marked as case-sensitive", () => {
  expect(changeBrand(brand, { aliases: ["Notion AI"] }).caseSensitiveNames).toEqual(["Notion"]);
});

test("only a competitor that was never filled in is dropped, so clearing a name deletes no history", () => {
  const competitors = [
    { ...EMPTY_BRAND, key: "blank", name: " " },
    { ...EMPTY_BRAND, key: "cleared", id: "saved" },
    { ...EMPTY_BRAND, key: "unnamed", domain: "zedly.com" },
  ];
  const kept = withoutBlankRows({ ...toDraft(), competitors }).competitors;
  expect(kept.map(({ key }) => key)).toEqual(["cleared", "unnamed"]);
});

test("the address to audit is empty while it follows the domain, so that it moves with a new one", () => {
  const site = { ...brand, domain: "notion.example", displayDomain: "notion.example", competitors: [] };
  expect(toDraft({ ...site, url: "https://notion.example/" }).url).toBe("");
  expect(toDraft({ ...site, url: "https://www.notion.example/en" }).url).toBe(
    "https://www.notion.example/en",
  );
});
