const REDACTED = "[redacted]";

// Keys that providers issue are far longer. A shorter one is often a placeholder for a local server.
const SHORTEST_DISTINCTIVE_KEY = 12;

/** A key such as `ollama` is also a word, and removing it from an answer would change what is measured. */
export function isDistinctiveKey(key: string | null): boolean {
  return key !== null && key.length >= SHORTEST_DISTINCTIVE_KEY;
}

/** Also finds the key as JSON and URLs spell it. */
export function withoutKey(text: string, key: string | null): string {
  if (!key) return text;
  const inJson = JSON.stringify(key).slice(1, -1);
  const spellings = [inJson.replaceAll("/", "\\/"), inJson, encodeURIComponent(key.toWellFormed()), key];
  const anySpelling = spellings.map(RegExp.escape).join("|");
  const pattern = isDistinctiveKey(key) ? anySpelling : `(?<!\\w)(?:${anySpelling})(?!\\w)`;
  return text.replace(new RegExp(pattern, "g"), REDACTED);
}

const ACCOUNT_ID = new RegExp(
  [
    /\b(?:sk|pplx)-[\w*.-]{6,}|\bAIza[\w-]{10,}/,
    /\b(?:org|proj|user|acct|wrkspc)[-_](?=[a-z]*[A-Z\d])[A-Za-z\d]{6,}/,
    /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/,
    /(?<=\bproject(?:s\/|_number:| ))\d{6,}/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** Error messages reach every workspace, but the provider account is the operator's. */
export function withoutAccountIds(text: string): string {
  return text.replace(ACCOUNT_ID, REDACTED);
}
