import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { judgePairs } from "@/bench/eval/judge-pairs";
import { score } from "@/bench/eval/score";
import { createDetector, DETECTOR_VERSION } from ".";

const FIXTURES = `${import.meta.dirname}/fixtures`;
const REAL_ANSWERS = `${import.meta.dirname}/../../../shared/data/answers`;

/** Add a line for each version, and never change one: stored checks rely on a version meaning one behaviour. */
const FINGERPRINTS = {
  "1.0.0": "05d9734017fdb10e",
  "1.1.0": "341d4119f44ec0c4",
};

const read = (name) =>
  readFileSync(`${FIXTURES}/${name}.jsonl`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const toBrand = (brand) => (typeof brand === "string" ? { name: brand } : brand);
const detect = ({ brand, competitors = [] }, answer) =>
  createDetector(brand, competitors.map(toBrand)).detect(answer).brand;

function expectAccuracy(pairs, { presenceErrors, sureAccuracy }) {
  const all = score(pairs);
  const sure = score(pairs.filter((pair) => pair.sure));
  expect((all.invented + all.missed) / all.pairs).toBeLessThanOrEqual(presenceErrors);
  expect(sure.right / sure.pairs).toBeGreaterThanOrEqual(sureAccuracy);
}

describe("short cases", () => {
  it.each(read("cases"))("$name", (input) => {
    const detection = detect(input, input);
    expect({ ...detection, present: detection.mentionType !== "absent" }).toMatchObject(input.expect);
  });
});

describe("long answers", () => {
  it("reads the project's own", () => {
    const pairs = judgePairs(`${FIXTURES}/answers.jsonl`, `${FIXTURES}/labels.jsonl`);
    expectAccuracy(pairs, { presenceErrors: 0.02, sureAccuracy: 0.95 });
  });

  it("reads real ones that it was not tuned on", ({ skip }) => {
    skip(!existsSync(REAL_ANSWERS), "The real answers are not on this machine.");
    const pairs = judgePairs(`${REAL_ANSWERS}/answers.jsonl`, `${REAL_ANSWERS}/labels.jsonl`);
    expectAccuracy(
      pairs.filter((pair) => pair.half === "held-out"),
      { presenceErrors: 0.02, sureAccuracy: 0.8 },
    );
  });
});

it("changes its results only with a new DETECTOR_VERSION", () => {
  const answers = new Map(read("answers").map((answer) => [answer.id, answer]));
  const results = [
    ...read("cases").map((input) => detect(input, input)),
    ...read("labels").map((label) => detect(label, answers.get(label.answerId))),
  ];
  const fingerprint = createHash("sha256").update(JSON.stringify(results)).digest("hex").slice(0, 16);
  expect(fingerprint, "Results changed: raise DETECTOR_VERSION and add its fingerprint").toBe(
    FINGERPRINTS[DETECTOR_VERSION],
  );
});
