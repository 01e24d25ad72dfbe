export const READERS =
  "(?:users|people|businesses|companies|teams|enterprises|startups|freelancers|agencies|beginners|students|families|individuals|creators|budgets)";
const ARROW = "(?:[→➡➜➔⇒]|[=-]>|👉)";

/** What English headings, labels and table columns say of the brands under them. Patterns see lower-case text. */
export const LAYOUT = {
  /** A line whose label is a need: "To save money: …", "Hate ads? …", "No IT staff → …". */
  needLabel: new RegExp(
    `^to (?:save|self-host|cut|keep|avoid|stay)\\b|^(?:[\\w-]+ ){0,2}${READERS}:|^(?!wh(?:o|at|ich|ere)\\b|want to (?:know|learn))[^?:@]{1,90}\\? |^[^?:→]{1,90}${ARROW}(?!.*${ARROW})`,
  ),
  /** Opens one step of a how-to, whose arrow points to a menu or a destination. */
  step: /^(?:open|go to|click|tap|select|settings|export|import|connect|send|sync|migrate|move) /,
  /** A label that names a field or a criterion, and no need. */
  fieldLabel:
    /^(?:best (?:for|with)|pric(?:e|ing)|costs?|features|support|security|integrations?|ease of use|performance|examples?|sources?|notes?|also|others?|alternatives?|runners?.up|honou?rable mentions?|(?:main |parent )?(?:owner|company|rivals?|competitors?)|(?:slow|weak|prici)est)$/,
  /** A label over the answer's own choice. */
  ownAdvice:
    /^(?:(?:my|our)(?: \w+)? (?:picks?|suggestions?|recommendations?|advice)|(?:final |quick )?recommendation|quick picks|what (?:i'd|to) (?:use|buy|pick|choose|get)(?: instead)?)$/,
  /** A heading's label that makes its product the choice at one price: "Budget: @". */
  tier: /^(?:budget|value|premium|upgrade|splurge)(?: option)?$/,
  /** A note after a name that opens like an award and is none. */
  description: /^\W*(?:most|\w+est\b(?<!best).*\b(?:but|though)\b)/,
  winnersMark: /🥇|🏆/,
  crossMark: /❌|🚫|⛔|👎/,
  /** Opens a heading over the brands that meet a need. */
  needHeading:
    /^if you\b|^worth (?:the money|buying|it)$|^when to (?:use|choose|pick)\b|^who should (?:use|choose|pick)\b/,
  /** A heading that states a need, where one entry stands under it. */
  purposeHeading: /^(?:for (?!more|further|reference|context|comparison)|on a budget)/,
  /** Opens a list of picks. */
  pickOneOf: /\b(?:pick|choose|use|get|go with) (?:one|any|either) of\b/,
  /** A heading that sums up findings, under which a label is a topic and no need. */
  recap: /summary|takeaways|tl;? ?dr|conclusion|in short/,
  /** Opens a list whose first entry is the pick. */
  ranking: /\b(?:i'd rank|my ranking|in order of preference|best to worst)\b/,
  /** A heading that warns of deeds, or of one brand, and not of the brands under it. */
  pitfalls: /mistakes|pitfalls|how to|things|@/,
  /** After "Avoid:", where the line turns from what to avoid. */
  turnsAway: /[;(]|\b(?:but|instead|because|since|when|unless|[a-z]+ing)\b(?<!anything)/,
  /** In a heading, label or lead-in that ends a list of what to avoid. */
  turnsToBetter:
    /\b(?:instead|better|best|safer|well(?!-)|good|alternatives?|recommend\w*|(?<!least |less )reliable|top|buy|choose|consider|worth|earn)\b/,
  /** A table heading over needs. */
  needColumn:
    /^(?:if\b|you(?:'re| want| need| are| care| have)|what (?:you|matters)|(?:your |main |top |primary )*(?:needs?|use.?cases?|priorit(?:y|ies)|situations?|scenarios?|goals?|profile)\b|(?:best )?for$|(?:user|buyer|team|business|company|organi[sz]ation)(?: type| size| profile)?$)/,
  /** A table heading over when to choose the row's brand. */
  whenColumn: /^(?:(?:choose|pick|buy|get|use)(?: it| this)? (?:if|when)|when to (?:choose|pick))\b/,
  verdictColumn: /^(?:my |our )?(?:verdict|take|recommendation|bottom line|award)$/,
  avoidColumn: /^(?:(?:what|brands?|ones?) to )?(?:avoid|skip)$/,
  overallAward: /^(?:best overall|overall (?:best|winner))/,
};
