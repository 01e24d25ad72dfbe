import { READERS } from "./en-layout";

/** English sentence patterns that tie a cue to a brand. They see lower-case text, with `@` for each brand. */
export const SYNTAX = {
  /** Sticky. Before a brand of which a verdict is denied: "neither Zedly nor @ is a bad choice". */
  denialBefore: /(?<=\b(?:neither|nor|(?:n't|not) (?:think|mean|say|saying)(?: that)?) )/y,
  /** Makes an entry's "it is the best" the answer's own advice. */
  ownVoice: /\b(?:i|my)\b|^if your?\b/,
  /** All of an answer's first sentence: "@, and it isn't close." */
  bareAnswer:
    /^(?:(?:at|for|with|in) [^,@]{1,60}, |honestly, )?(?:probably |definitely )?@(?:,? (?:almost )?[a-z]+ly)?(?:[.!]$|, (?:and|by|hands down|for|unless|if)\b)/,
  /** Between two picks that share one verb: "go with @ if you work alone, or @ if…". */
  sharesVerb: /^ (?:if|for|when)\b[^.;]{1,90}(?:,|,? and|,? or) (?:the )?$/,
  /** After an order that is one step among others: "use @ to export". */
  purpose: /^(?:'s)? (?:to|as|in|when|and then)\b/,
  /** Before a brand that is only wondered about. */
  wondering: /\b(?:whether|should (?:you|i|we))\b[^,:?]*$/,
  /** After a brand that is the whole answer to a need. */
  endsAnswer:
    /^(?:$|'s (?:free|paid|\w+ (?:plan|tier))| ?[.,;:(—–+-]| (?:for|if|or|and|with|because)\b|[^ -~])/,
  needAfter: /^ (?:for|if|when)\b/,
  /** Before the second half of a sentence. */
  joins: /\b(?:and|or) (?:the )?$/,
  /** "@ for teams, and @ for one" */
  parallelNeeds: /(?:^|[:,] )[^ ]+ (?:for|if|when) [^;:@]{1,90}(?:[,;]|,? and|,? or) [^ ]+ (?:for|if|when) /,
  opensClause: /(?:^|[,;:] |\b(?:and|or) )(?:the )?$/,
  /** All that stands before the brand in "If you want speed, @ delivers". */
  readersNeed: new RegExp(
    `(?:^|: )(?:if (?:you|your|most)\\b(?! (?:cancel|forget|lose|delete|miss|exceed|downgrade)\\b)|for (?:most|those|anyone|someone|(?:[\\w-]+ ){0,3}${READERS})\\b|otherwise)[^;:]*[,:] (?:then )?(?:the )?$`,
  ),
  /** All that stands before the brand in "For a small shop, @." */
  anyNeed: /^(?:(?:(?:if|for) [^,;:@]{1,90}|otherwise),(?: it's)?|[^:@→]{1,30}: [^:@→]{1,60}→) (?:the )?$/,
  endsSentence: /^(?:[.!]?$|, (?:easily|hands down|every time|no question)\b)/,
  /** Before a brand that advice leads away from. */
  leaving: /\b(?:from|out of|off|cancel|leave) $/,
  /** Sticky. In a question, before a brand that is only its setting: "… vs … for a @ store". */
  settingBefore: /(?<=(?<!(?:alternatives?|replacements?|substitutes?)) for (?:an? |my |our )?)/y,
  doubt: /\b(?:not|no(?!-)|but|though|only|might|may|could|also)\b|n't\b/,
  /** After a brand: a fact, and no advice. */
  price: /^ (?:starts|costs|charges)\b/,
  choosing: /\b(?:if|when|once|better|best|instead)\b/,
  /** Before advice on the side, as in a checklist's "(use a key like @)". */
  inBrackets: /\([^)]*$/,
  condition: /\b(?:if|when|unless)\b/,
  /** After a verdict against a brand that holds only in some case, or only for a part of it. */
  conditionAfter:
    /^(?: it)? (?:(?:only )?(?:if|when)|until you|alone|just because|solely|at full price)\b|^ it unless\b|^'s (?!(?:\w+ )?(?:plan|tier|service|product|model|hosting)s?\b)/,
  conditionBefore: /^(?:only )?(?:if|when)\b/,
  /** After a verdict: whom it holds for. */
  scope: /^(?: [a-z]+)? for ([^,.;:()]+)/,
  /** "For" opens no condition here: "for most people", "last for reliability". */
  everyone:
    /^(?:most|(?:customer )?(?:satisfaction|service|support)|reliability|value|quality|any\w*|new|you|your|them|this|that|now|production|serious|the (?:price|money))\b/,
  /** "I can't recommend @ enough" */
  enough: /^@ (?:highly )?enough\b/,
  /** Between a fault and whose it is: "breaches at @". */
  faultOf: /^ (?:(?:at|of|with|from|about|against|in) (?:the )?)?$/,
  endsWithOwner: /^[^;:]* (?:with|at|about) @\.?$/,
  /** Before a fault that is the reader's: "If your tool is slow, …". */
  readersTrouble: /^if (?:you|your)\b[^,@]*$|\b(?:even if|in case)\b[^,@]*$|\bwho (?:\w+ )?$/,
  describedAfter: /^@(?:'s|, (?:which|whose))/,
  leadUp: /^(?:after|given|following|due to|because of|despite)\b/,
  /** After a grave event that the answer itself plays down. */
  excuse:
    /\b(?:so (?:has|have|did)|(?:has|have) since|since (?:then )?(?:fixed|improved|resolved)|itself was not|no (?:\w+ )?(?:data|passwords|vaults) (?:was|were))\b/,
  concession: /\b(?:despite|although|though)\b/,
  past: /\b(?:used to be|was once|was|historically|previously)(?: \w+){0,3} $/,
  /** Sticky. From a word of praise: "looks great but…". */
  leadsToBut: /[^,;]{1,40},? but (?!also)/y,
  contrast: /\b(?:while|but)\b|;/,
  contrastWithOther: /\b(?:whereas|while) /,
  comparative:
    /\b(?:cheaper|pricier|costlier|costs? (?:more|less)|(?:more|less) expensive|better|worse|stronger|weaker|simpler|easier|faster|slower)\b/,
  /** On cased text: a yardstick that is a name, although no known brand's. */
  namedYardstick:
    /\b(?:than|[Uu]nlike|vs\.?|versus|[Cc]ompared (?:to|with)|similar to|alternative to) (?:the )?[a-z\d]?[A-Z]/,
  /** After "I know nothing of @": it tells something all the same. */
  tellsAnyway: /^'s\b|\bbut (?:it|they|@)(?! (?:may|might|could|sounds|seems))/,
};
