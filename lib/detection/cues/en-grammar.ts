/** English words that show whether a word beside them is used as a name. Patterns see lower-case text. */
const anyOf = (words: string) => `(?:${words.trim().split(/\s+/).join("|")})`;

const ADVERB = anyOf(`also still now often just even then never always sometimes already once
  (?!daily|weekly|monthly|quarterly|yearly|early|family|supply|reply|friendly)[a-z]{3,}ly`);
const SUBJECT_VERB =
  anyOf(`is isn't was wasn't has hasn't had does doesn't did didn't can can't cannot will won't would may might
  could should offers provides lets gives comes works makes costs charges starts supports integrates includes lacks
  excels shines stands wins remains focuses uses allows helps combines specializes delivers tends feels fits suits
  handles connects leads sells stores runs keeps takes brings seems launched suffered raised adds gets goes puts
  teaches serves builds sends pays requires relies caters continues earns became began went took got gave came grew`);
/** "Close (the CRM) is", "Close, by contrast, is" */
const INSERT =
  "(?: \\([^()]{1,40}\\))?(?:, (?:by contrast|however|meanwhile|on the other hand|for example|(?:owned|formerly|now|part of|which|an?) [^,]{1,40}),)?";
const OBJECT_OPENER =
  anyOf(`a an the your you it its them their this that these those my our any all some more every
  each sure up out down off of to how what why which whether yourself no one from`);
const PRODUCT_WORD =
  anyOf(`apps? platforms? tools? software crm plans? pricing tiers? subscriptions? integrations?
  integrates features users teams customers brands? company product service api dashboard interface ui trial
  alternatives? competitors? reviews? login support`);

export const GRAMMAR = {
  /** "Close is…", "Close's…" */
  subjectAfter: new RegExp(`^(?:'s\\b|${INSERT}(?: ${ADVERB})? ${SUBJECT_VERB}\\b)`),
  /** On cased text, up to the verb of "Bear and Craft are…". */
  sharedSubjectAfter: /^ (?:and|or) [A-Z][\w.]+(?: [A-Z]\w+)? (?:also )?([a-z]+)\b/,
  /** An adverb, if any, and the word that may be the verb of a subject before them. */
  nextWord: new RegExp(`^${INSERT}( ${ADVERB})? ([a-z]+)\\b`),
  /** Follows a verb, and seldom a plural noun: "captures every click", "shut down". */
  afterVerb:
    /^ (?:(?:an?|the|its|your|you|every|each|all|those|these|them|it|both|many|most|well|itself|down|up|out|and [a-z]+s [a-z]+)\b|\$|\d+(?![\dx%]))/,
  verbEnding: /(?:[iy][sz]es|ifies|(?<!\br|d|st|pl|\bg|fic|affili|estim|duplic)ates)$/,
  past: /[^e]ed$|^(?:shut|cut|sold|built|bought|lost|won|kept|left|paid|fell|made|put|laid)$/,
  /** The verb of a plural noun before it: "Sync conflicts are rare". */
  pluralVerb:
    /^(?: (?!that|which|who|and|but|so|if|when|you|they|to\b)[\w%$-]+){0,5} (?:are|aren't|were|have|can|will|may|should|do|don't|make|help|work|show|tend|need|matter|usually|often)\b|^ (?:suit|offer|provide|give|let|come|include|allow|feel|fit|keep|take|require|convert|get|go|mean)\b/,
  /** Any of these after a word shows that it does not describe a noun. */
  functionWord:
    /^(?:and|or|but|at|in|on|by|as|to|of|for|with|from|via|too|itself|alone|here|there|though|instead|first)$/,
  /** "Close the…", "Make sure…" */
  objectAfter: new RegExp(`^ ${OBJECT_OPENER}\\b(?!®)`),
  /** "Close CRM", "notion pricing" */
  productAfter: new RegExp(
    `^ ${anyOf("app crm software api templates pricing alternatives? competitors? reviews? login integrations? subscription inc account")}\\b`,
  ),
  productWord: new RegExp(`\\b${PRODUCT_WORD}\\b|\\$\\d`),
  versusBefore: /\b(?:vs\.?|versus|alternatives? (?:to|for)|competitors? (?:to|of)|similar to|instead of) $/,
  versusAfter: /^ (?:vs|versus)\b/,
  /** "Try Close", "Choose Make": the capital before the name only opens the sentence. */
  nameBefore: new RegExp(
    `\\b${anyOf("try choose pick use using consider avoid skip why with like unlike than recommend is does both while if when about on and or")} $`,
  ),
  /** On cased text: "Go for Close", which looks like a title and is none. */
  choiceBefore: /^(?:Go (?:for|with)|Look at|Opt for|(?:Start|Stick) with|Switch to) $/,
  /** "on Monday", "every March" */
  dateBefore:
    /\b(?:on|every|each|by|next|last|this|until|since|in|from|through|of|cyber|black|early|late|mid)[ -]$|\d(?:st|nd|rd|th)? $/,
  dateAfter: /^(?:,? \d| (?:morning|afternoon|evening|night|through|to)\b|\s?[-–]\s?[a-z]+day\b)/,
  /** In a lower-case question: "is close a good crm", "how much does make cost", "switch from notion to…" */
  askedAbout: [
    [
      /^(?:(?:what|why|how (?:good|safe|secure|much)) )?is $/,
      /^(?: (?:an?|the|any|still|really|(?:[a-z]+ )?(?:good|worth|legit)|better|free|safe|secure|reliable|down|cheaper|easy|hard|used|[a-z]+ compliant)\b|\??$)/,
    ],
    [
      /\b(?:does|can|will|did) $/,
      /^ (?:have|offer|support|integrate|work|cost|charge|do|sync|compare|replace|handle|allow|connect|include)\b/,
    ],
    [
      /\b(?:use|using|try|cancel|install|than|like|choose|leave|leaving|replace|(?:switch|migrat|mov|export)\w* (?:\w+ )?(?:from|to)|integrat\w+ with|reviews? of|pricing for|cost of) $/,
      /^(?: (?:for|to|as|with|in|or|and|but|on|instead)\b|[?,.]|$)/,
    ],
    [
      /^$/,
      /^(?:\??$| (?:for|worth|free (?:plan|trial|tier)|pros and cons|tutorial|templates?|discount|coupon|promo code|customer (?:service|support)|features|cost)\b)/,
    ],
    [/^$/, /^(?: [a-z]+){0,2} (?:reviews?|pricing|fees|coupons?|login|coverage|return policy)\b/],
    [/\b(?:on|with) $/, /^\??$/],
  ] satisfies [before: RegExp, after: RegExp][],
  /** Opens a line of details under a product's name. */
  detailLabel:
    /^(?:pros|cons|prices?|pricing|cost|plans?|(?:key )?features|strengths|highlights|(?:best|ideal|great|good) for|who it's for|why(?: it's \w+| we like it| choose it)?)\s?:/,
  /** All of a table heading over the names of products. */
  nameColumn: /^(?:tool|app|product|brand|platform|provider|vendor|company|software|alternative)s?$/,
  /** Heads a list of what to weigh, and not of products. */
  criteria:
    /\b(?:(?:factors|things|features) to (?:consider|look for)|what to (?:look for|consider)|(?:key|important) (?:factors|considerations)|criteria)\b/,
  /** On cased text, with `@` for a name of one letter: "let @ be", "@ and Y", "@ = 3". */
  variable: /\b[Ll]et @|@ ?[=<>^%]|[=×] ?\(?@|(?<![\w-])(?<!(?:Model|Gen) )[YZ](?![\w-]| Combinator)/,
  endsPhrase: /^(?:$|[.,;!?]| (?:for|to|if|because|today|instead)\b)/,
  determinerBefore: /\b(?:an?|the|to|your|my|very|too|so|how|you|i|we) $/,
  /** "best remote software", "pay later app": the word describes a kind of product. */
  kindOfProduct: /\b(?:best|top|free|cheap|good|pay) @ (?:app|software|crm|api)\b/,
};
