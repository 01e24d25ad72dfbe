const VERB =
  "(?:(?:\\w+ly|also|still|now) )?(?:is|isn't|are|aren't|would|wouldn't|should|shouldn't|can't|cannot|remains|wins|gets|ranks|(?:takes|offers|gives|provides|delivers|has) the|comes out)\\b";
const COMPLEMENT =
  "(?:(?:the|a) (?:wrong|poor|bad)|(?:where|what|the one) i|my (?:\\w+ )?(?:pick|choice|recommendation))\\b";
/** "For teams, it is the best choice" */
const SUBJECT_PRONOUN = `(?:it|this(?: one)?|they|that(?<=^that))(?<=(?:^|[,;:—] ?|\\b(?:and|so|but) )(?:\\w+|this one))(?='s | ${VERB})`;
/** "Choose this one if…", "I'd skip it." */
const OBJECT_PRONOUN =
  "(?:it|them|this(?: one)?)(?<=[a-z] (?:\\w+|this one))(?<!(?:forget|drop|you (?:to |can )?\\w+) \\w+)(?=[.,;:!]|$| (?:if|when|unless|for|to(?! [a-z]+ (?:the|your|an?) )|right now|now|today|anymore|off|until|alone|a (?:miss|pass|wide)|enough|entirely|altogether|over|at (?:this|that|all|full))\\b)";
/** "@ is cheap and is the obvious choice" */
const IMPLIED_SUBJECT = `(?:and|but)(?= ${VERB}| ${COMPLEMENT})`;

/** How English speaks of a brand without naming it again. Patterns see lower-case text, with `@` for each brand. */
export const REFERENCES = {
  /** Opens a paragraph that goes on about the last brand. */
  continuation:
    /^(?:(?:however|that said|unfortunately|worse|(?:in|since) (?:\w+ )?20\d\d),? |but )?(?:it|its|they|their|the (?:company|app|tool|platform|service|product))\b/,
  /** What may stand for the brand just spoken of. */
  anyForm: new RegExp(
    `\\b(?=it|th|and |but |mak)(?:${[SUBJECT_PRONOUN, OBJECT_PRONOUN, IMPLIED_SUBJECT, "mak(?:es?|ing) it(?= )"].join("|")})`,
    "g",
  ),
  /** After "and", where the verb is implied too: "@ is cheap and where I'd start". */
  complement: new RegExp(`^ ${COMPLEMENT}`),
  /** Sticky. Before a brand that a later "it" is less likely to mean. */
  prepositionBefore: /(?<=\b(?:with|to|from|of|in|into|at|for) (?:an? |the |your )?)/y,
  /** After a verdict whose "it" is no brand: "it isn't safe to reuse passwords". */
  trueSubject: /^ (?:(?:way |thing |time )?to (?!use\W*$)|that |[a-z]+ing )/,
};
