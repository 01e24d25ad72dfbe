const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|[()|]/g;
const FEW = 3;
const QUANTIFIER = /^[?*+{]/;

/** The alternatives of a pattern up to its end or its first unmatched ")", and what follows that. */
function splitAlternatives(pattern: string): { alternatives: string[]; rest: string } {
  const alternatives: string[] = [];
  let depth = 0;
  let start = 0;
  let end = pattern.length;
  for (const { 0: token, index } of pattern.matchAll(TOKEN)) {
    if (token === "(") depth++;
    if (token === ")" && depth-- === 0) {
      end = index;
      break;
    }
    if (token === "|" && depth === 0) {
      alternatives.push(pattern.slice(start, index));
      start = index + 1;
    }
  }
  return { alternatives: [...alternatives, pattern.slice(start, end)], rest: pattern.slice(end + 1) };
}

/** "(?:a|b)c" becomes "ac" and "bc". */
function expand(alternative: string): string[] {
  if (!alternative.startsWith("(?:")) return [alternative];
  const { alternatives, rest } = splitAlternatives(alternative.slice(3));
  return QUANTIFIER.test(rest) ? [alternative] : alternatives.flatMap((opening) => expand(opening + rest));
}

function initialOf(alternative: string): string {
  return /^[a-z](?![?*+{])/.exec(alternative)?.[0] ?? "";
}

/**
 * The same alternatives, as "a(?:…)|b(?:…)". The engine tries alternatives one by one, so with hundreds of cues this
 * spares it most of them at each word.
 */
export function groupByInitial(pattern: string): string {
  const groups = Map.groupBy(splitAlternatives(pattern).alternatives.flatMap(expand), initialOf);
  return [...groups]
    .map(([initial, group]) => {
      const rests = group.map((cue) => cue.slice(initial.length)).join("|");
      if (group.length === 1) return initial + rests;
      return `${initial}(?:${initial && group.length > FEW ? groupByInitial(rests) : rests})`;
    })
    .join("|");
}
