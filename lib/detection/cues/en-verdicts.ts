import type { LanguageCues } from "./types";

const ADVERBS =
  "(?: (?:also|still|often|now|just|very|almost|both|by far|hands down|without (?:a )?doubt|[a-z]+(?<!rare|hard|scarce|bare|historical|previous|former)ly))*";
const ITS =
  "(?:'s(?: [\\w-]+){1,3}?| (?:free |paid )?(?:plan|tier|line|series|range|model|card|app|network|platform|service|product)s?)?";
/** What may stand between a brand and its verb: "Acme, with its free tier, is". */
const BRIDGE = "(?:,|, which|, (?:with|which|however|meanwhile|on the other)[^,@]{0,60},)?";
const REGARDED =
  "(?: (?:considered|regarded|rated|seen|cited|ranked|recognized|named|viewed|going)(?: as| to be)?)?";
const BE = `(?:is|are|was(?= the (?:clear |overall )?(?:winner|loser))|remains?|stays?|(?:has|have) (?:become|long been)|(?:would|will|should)${ADVERBS} be|(?:stands?|comes?) out as|(?:emerges?|ranks?) as|(?:tends?|seems?|appears?) to be|(?:seems?|sounds?|looks?) like|makes? for)`;
const BE_NOT = `(?:(?:is|are)${ADVERBS}(?:n't| not| no longer| rarely| hardly| never)|(?:would|will|may|might)${ADVERBS}(?:n't| not) be|won't be)`;

const anyOf = (patterns: string[]) => `(?:${patterns.join("|")})`;
/** The brand as the subject of any of these: "Acme is …", "Acme's free plan would probably be …". */
const subjectOf = (...predicates: string[]) => `@${ITS}${BRIDGE}${ADVERBS} ${anyOf(predicates)}`;
const is = (...claims: string[]) => `${BE}${ADVERBS}${REGARDED}${ADVERBS} ${anyOf(claims)}`;
const isNot = (...claims: string[]) => `${BE_NOT}${ADVERBS} ${anyOf(claims)}`;

/** Where a command can start. */
const COMMAND =
  "(?<=^|[,:;?—–→(-] ?|\\b(?:then|just|so|but|and|or|otherwise|definitely|probably|still|personally|should|whatever you do|when to|better to|best to|safe to|want to|i'd|we'd|i would|we would) )";
const I_WOULD = "(?:i|we)(?:'d| would)?(?: (?:\\w+ly|still|just))?";
const CHOICE =
  "(?:choice|option|pick|bet|fit|match|solution|tool|platform|buy|value|alternative|contender|starting point|place to start|all-rounder|recommendation|default|deal|replacement|investment|call|answer|purchase|route)s?";
export const SOME = "(?: [\\w'/$+-]+,?)";
const TOP =
  "(?:best|top|strongest|safest|smartest|ideal|right|obvious|clear|natural|go-to|default|preferred|number one|#1|no\\. ?1|first|standout|winning)";
const BEST = "best(?!.known|.sell)";
const MOST = "most (?!popular|common|expensive|limited|complex|basic|widely)[\\w-]+";
/** Any word that describes a choice without warning of it or merely counting heads. */
const KIND =
  "(?!(?:wors[te]|wrong|poor|bad|weak|risk|terrible|pric|cost|expensive|less|least|more|most|only|other|last|old|new|popular|common|paid|free|open|third|second|premium|enterprise|default)\\w*)[a-z-]+";
/** To take a brand on, in any of the ways that advice against it names. */
const ADOPT =
  "(?:(?:buy|choos|pick|trust|recommend|suggest|consider|touch|us|book|hir|install|adopt)(?:e|es|s|ing)?|get(?= an? )|bother with|stay (?:with|on)|go(?:ing)? (?:with|near)|rely(?:ing)? on|(?:commit|default|switch|mov|migrat|subscrib)\\w* to|sign(?:ing)? up (?:for|with)|(?:build|start|host|put|spend|waste|bet|sign|invest|keep|store|rent|order|shop|bank|fly)(?:t?ing)?(?: [\\w'-]+){0,4} (?:on|with|in|into|from|at))";
const RELUCTANCE = anyOf([
  "(?:(?<!(?:you|they|who|that) )(?:don't|do not|never)|(?:would|should)(?:n't| not)|(?<=(?:i|we) )(?:can't|cannot)|no longer)(?: \\w+ly| in good \\w+)?(?: (?:tell|advise) (?:you|anyone) to)?",
  "(?:hesitate|hesitant|reluctant|struggle|hard.pressed) (?:to|before|about)|resist the \\w+ to",
  "(?:little|not much|no(?: good| real)?) reason to|hard to see why \\w+ would",
]);
/** Before any verb but those that play a worry down, keep the brand, or speak of the answer itself. */
export const I_WOULD_NOT =
  "i(?: \\w+ly| just| still)?(?: wouldn't| would not| won't|(?:'d| would) (?:never|no longer|not))(?! (?:worry|hesitate|rule|say|call|describe|over|under|expect|dismiss|discount|count|write|ignore|skip|avoid|drop|leave|ditch|cancel|replace|abandon|blame|fault|be |let|stress|mind|go (?:as|so|into)|list|cover|compare|confuse|(?:switch|move|migrate) (?:away|from|off)))";
const GIVES = "(?:offers?|gives?(?: you)?|provides?|strikes?|delivers?|has)";

export const EN_VERDICTS: Pick<LanguageCues, "pick" | "softPick" | "favour" | "command" | "avoid"> = {
  pick: [
    "(?:recommend|suggest|advise)s?(?: (?:trying|using|choosing|getting|giving|buying|(?:starting|going|sticking) with|looking at|switching to|you (?:use|try|choose|start with|go with)))? @",
    "recommends? [^,;@]{1,60}, (?:namely|such as|like) @",
    `${COMMAND}(?:go (?:with|for)|choose|pick|opt for|stick (?:with|to)|stay (?:with|on)|go straight to|(?:start|begin)(?: your \\w+)? (?:with|by (?:trying|testing|triall?ing))|buy|lean towards?|prioriti[sz]e|default to|settle on|make it) @`,
    `${I_WOULD} (?:use|get|take|prefer|favou?r|try|go|shortlist|lean|check(?= @ (?:first|before))|call|book|hire|get a quote from|(?:move|switch|migrate) to|(?:point|steer|send)(?: \\w+){0,3} (?:to|towards?)) @`,
    "(?:(?<=^|: )go|(?<=: )(?:just )?get|should (?:just |simply )?(?:get|use)|\\w+s should (?:look at|consider|try|shortlist)|\\w+s will (?:want|prefer)|(?:can't|cannot|won't|hard to) (?:go (?:far )?wrong with|beat)) @",
    "(?:wouldn't|would not|don't) hesitate to (?:use|buy|choose|pick|recommend|book|hire) @",
    "(?:(?:will|'ll) get the most (?:out of|from)|do best (?:in|with|on)|happier (?:in|with|on)|(?:usually|often|typically) (?:land on|settle on|favou?r|prefer)|(?:experts|reviewers|\\w+ists) (?:most often|usually|generally) (?:point to|favou?r|choose)) @",
    "(?:nothing (?:else )?(?:beats|touches|comes close to)|look no further than|(?:better off|best off|do better) with|(?:best|well|better) served by|(?:edge|nod) to|happiest with|(?:edge|win|nod|crown|vote) goes to|my money (?:is|would be) on|the (?:most|best) value (?:from|with)) @",
    "(?:pick|choose|recommend)(?: just| only)? one[\\w ]{0,30}, it(?:'s|'d be| is| would be) @",
    `(?:the|your|my|our)${ADVERBS}(?: absolute| overall| single)? (?:${BEST}|cheapest|easiest|safest|strongest|simplest|fastest|${MOST}|${TOP}${SOME}? ${CHOICE}|winner|pick|choice|recommendation|favou?rite)${SOME}{0,16}? (?:is|are|would be|remains)${ADVERBS} @`,
    `(?:good|best|top|better|safer) (?:[\\w-]+ )?(?:choices|picks|bets|recommendations) (?:are|include)${ADVERBS} @`,
    `an? (?:much |far )?(?:better|safer|smarter|stronger) ${CHOICE}${SOME}{0,5}? (?:is|would be) @`,
    "(?:my|our) (?:suggestion|advice|vote): @",
    "@ (?:as )?(?:the|its|their|our) (?:best overall|top (?:pick|choice))",
    subjectOf(
      is(
        `(?:the|your|my|our)(?: (?:absolute|overall|single|clear|undisputed|outright))? (?:${BEST}|better|winner|champion|king|front-?runner|way to go|(?:one|\\w+) to (?:get|beat|buy|pick|choose)|default(?= for|,|\\W*$)|pick|choice|answer|recommendation|favou?rite|gold standard|benchmark for|go-to|most (?:cost-effective|(?:\\w+ )?recommended|balanced|suitable))`,
        `(?:the|your|my|our) (?:${TOP}|stronger|safer|smarter|wiser|easier|easiest|simplest|usual|more \\w+|${MOST})${SOME}{0,3}? (?:${CHOICE}|approach|one)`,
        `(?:the|my|our)(?: \\w+ \\w+'s)? ${KIND} (?:choice|pick|bet|call|move|starting point|recommendation|suggestion)|my default \\w+`,
        `the (?:${MOST}|cheapest|easiest|safest|strongest)(?=,| overall| of the| because| for|\\W*$)`,
        "(?:an? )?(?:hard to beat|tough to beat|hard to argue with|unbeatable|no-brainer|clear winner|best overall|(?:highly|strongly) recommended)",
        `(?:an? )?(?:much |far )?(?:better|safer|smarter|wiser) ${CHOICE}`,
        `(?:the|what)${SOME}{1,4}? recommends? (?:most|first)`,
        "(?:right |the \\w+ )?for you(?= if| when|\\W*$)|all (?:you|most \\w+)(?:'ll| will| really)? need|the (?:\\w+ )?place to (?:start|begin)|(?:at the )?top of (?:your|my|the) (?:short)?list",
        `(?:what|where|who|the${SOME}{1,4}?) (?:${I_WOULD}|(?:you|most \\w+) should) (?:pick|choose|use|try|buy|get|start|go|spend|trust|recommend|suggest|reach for|\\w+ first)`,
      ),
      "wins?(?! (?:here|this|on|in)\\b)|(?:takes?|earns?|gets?) the (?:crown|lead|win|nod|top spot)|c[oa]mes? out (?:on top|ahead)|(?:would )?gets? (?:my|our) (?:vote|recommendation)|tops (?:the|most|my|our)(?: \\w+)? (?:lists?|rankings?)|leads the (?:pack|field)|punches above|hits the sweet spot|(?:(?:will|would) (?:serve|suit)|serves|suits|fits)(?: \\w+){1,3} (?:best|better)",
      `${GIVES} the (?:(?:best|strongest) (?:overall|balance|value|mix|combination|blend|bang)|most (?:value|for (?:the|your) money))`,
      "(?:beats|edges out) @ (?:for most|overall)",
    ),
  ],
  softPick: [
    `${COMMAND}(?:use|try|choose|pick|get|consider|go with|go for) (?:something|an?${SOME}{1,6}?) \\(?(?:like|such as|e\\.g\\.,?) @`,
    `${COMMAND}(?:use|try|get|consider(?: \\w+ing(?: in| to| with)?)?|install|grab|select|call(?! @ support)|book|hire|(?:move|step) up to|pay for|run|start by \\w+ing|(?:take a )?look (?:at|into|to)|check out|(?:switch|move|upgrade|turn) to|sign up (?:for|with)|invest in|reach for|shortlist|evaluate) @`,
    "(?:(?:may|might|will|would|you'll|you'd)(?: \\w+ly| still)? (?:prefer|like|love|want)|be happier with|(?:might|could|may) (?:consider|try)) @",
    subjectOf(
      is(
        `an? ${KIND}${SOME}? (?:choice|pick|bet|fit|place to (?:start|begin))`,
        `(?:an? |the |your )?(?:very |really |more |much )?(?:excellent|great|good|solid|strong|fantastic|top|top-tier|smart|safe|perfect|ideal|outstanding|superb|compelling|sensible|natural|better|stronger|safer|standout|reliable|closest|best)${SOME}{0,3}? (?:${CHOICE}|step up)`,
        `enough|plenty|ideal|perfect|excellent|great|${BEST}|better|superior|preferable|recommended|unmatched|tailor-made|made for you|(?:well )?worth|(?:well|better|best)[ -]suited|(?:the )?(?:cheapest|easiest|simplest|fastest|safest|strongest)|the${SOME}{0,3}? (?:leader|standard|favou?rite)`,
      ),
      `wins?|excels?|shines?|stands? out|leads?|has the edge|deserves? a (?:\\w+ )?look|makes? (?:more |the most )?sense|(?:fits?|works?|suits? you) (?:best|better)|works? well(?= if| for)|makes the best|${GIVES} the best`,
      `(?:may|might|could) be (?:an? |the |your )(?:better|best|right) ${CHOICE}`,
    ),
  ],
  favour: [
    `${BEST}|better(?! (?:ways|options|choices|alternatives))|ideal|perfect|excellent|great|superior|strongest|safest|easiest|simplest|cheapest|unmatched|unbeatable|worth|worthwhile|sufficient|winner|wins|excels?|shines?|advantage|edge|sweet spot|sensible|the most for|prefer(?:red)?|appreciate|suits?|suited|(?:makes?|make) (?:more |the most )?sense|delivers?`,
  ],
  command: ["(?<=^|^[^,:]{8,60}, )(?:just |simply )?(?:use|get|switch to) @"],
  avoid: [
    "(?:avoid(?:ing)?(?:/\\w+)?|(?:steer(?:s|ing)?(?: \\w+){0,2}|(?:stay|keep)(?:ing)?(?: well| far)?) (?:clear of|away from)|stay off|beware of|watch out for|rule out|hold off on|anything (?:but|other than|except)) @",
    "(?:(?:recommend|advis|caution|warn)\\w*(?: you)? against|think (?:twice|hard|carefully) (?:about|before))(?: \\w+ing(?: on| with| to| for)?)? @",
    "(?:(?:be (?:a (?:little|bit) |very |\\w+ly )?(?:wary|cautious|careful|s[kc]eptical)|caution) (?:of|with|about|when it comes to)|(?:warning|caution) (?:about|on)|(?:reservations|doubts|misgivings) about|not a (?:big )?fan of) @",
    "(?:(?:stopped|moved away from) recommending|ha(?:ve|s) (?:abandoned|ditched|lost (?:faith|trust|confidence) in|given up on)) @",
    "(?:(?:hard|difficult|impossible) to (?:recommend|justify|trust|make (?:a|the) case for)|(?:much|far) better (?:options|choices|alternatives) than) @",
    `${COMMAND}(?:skip|ditch|drop|pass on|forget|stop using|(?:move|migrate|switch) (?:away from|off)) @`,
    "(?:recommend|suggest|advise|consider) (?:leaving|dropping|skipping|(?:moving|migrating|switching) (?:away from|off|from)) @",
    `${RELUCTANCE} ${ADOPT} @`,
    `${I_WOULD_NOT} [a-z]+(?: (?:[\\w'-]+ ){0,4}(?:on|with|in|into|to|from|for|at|near))? @`,
    "(?:i|we) (?:don't|do not) think(?= @ (?:is|would be) (?:worth|right|safe|the (?:best|right)|an? (?:good|great|safe|wise))) @",
    "@ (?:a (?:miss|pass|wide berth)|(?:off|(?:at|near) the bottom of|last on) (?:your|the|my) (?:short)?list|as a last resort|alone(?<=leave @ alone))",
    subjectOf(
      isNot(
        `(?:an? |the )?(?:very )?(?:recommended|worth|safe|secure|trustworthy|reliable|advis(?:able|ed)|legit|suitable|viable|option|(?:good|great|safe|wise|viable|sensible|solid|strong|right)${SOME}? ${CHOICE})`,
        "(?:my|our) (?:first )?(?:choice|pick|recommendation)|what it (?:used to be|once was)|on (?:my|our) (?:short)?list",
        "(?:something|one|an? \\w+) i(?:'d| would| can)|much better|what you (?:want|need)",
      ),
      is(
        `(?:an? |the |your )?(?:best (?:avoided|left alone|skipped)|least (?:impressive|reliable|appealing|trustworthy|compelling)|more trouble than|one to (?:avoid|skip)|worst|weakest|(?:\\w+ )?loser|scam|rip-?off|waste|last resort|hard to (?:recommend|justify)|(?:poor|bad|terrible|risky|wrong|weak) ${CHOICE}|terrible|awful|even worse|no better|(?:hard|tough) sell|non-?starter|hard (?:no|pass)|off the table|out(?=[.,;]|$)|ruled out|too \\w+ to (?:rely on|trust|recommend)|wrong (?:tool|product))`,
      ),
      `should${ADVERBS} be (?:avoided|ruled out|skipped)|(?:can't|cannot|shouldn't|should not) be (?:recommended|trusted|considered|used)|makes? (?:little|no) sense`,
      "(?:do|does|did|would|wo)(?:n't| not) (?:make (?:the cut|(?:my|our|the) (?:short)?list)|justify (?:its|the)|earn (?:my|a) recommendation)",
      "(?:ranks?|scores?|comes?|finishe[sd]|rates?)(?: in)?(?: dead)? (?:last|lowest|worst|poorly|(?:at|near) the bottom)",
    ),
  ],
};
