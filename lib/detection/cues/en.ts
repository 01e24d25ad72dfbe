import { EN_TONE } from "./en-tone";
import { EN_VERDICTS, SOME } from "./en-verdicts";
import type { LanguageCues } from "./types";

const NO_FACTS = `(?:any |much |enough )?(?:(?:specific|reliable|verified|verifiable|detailed|credible|public|relevant|or),? )*(?:information|info|details|data|records?|knowledge|results?|references?|mentions?|anything|sources)`;
const CALLED = `(?:(?:an?|any|the)${SOME}{0,5} (?:called|named|known as|by the name(?: of)?) )?`;

export const EN: LanguageCues = {
  isSpaced: true,
  ...EN_VERDICTS,
  foil: [
    "(?:than|(?<=, )not|(?<=^)(?:like|where)|vs\\.?|versus|unlike|over|against|instead of|rather than|in place of|compared (?:to|with)|relative to|similar to|comparable to|differ(?:s|ent) from|on par with|runner-up to|behind|ahead of|superior to|inferior to|cheaper to) @",
    "(?:alternatives?|replacements?|competitors?|rivals?|substitutes?) (?:to|for|of) @",
    "(?:beats?|outperforms?|outshines?|overtaken|overtook|undercuts?|edges? out|trails?|rivals?|matches|(?<!(?:one|either|both|it) )replaces?|replacing|competes? with|leaving|outgrown?|(?:switch|migrat|mov|com)(?:e|es|ed|ing)? (?:away )?(?:from|off)) @",
    "(?:(?:as|so) [\\w-]+(?: or [\\w-]+)? as|(?:fraction|half|third) (?:of )?the (?:price|cost) of|lacks? the [\\w -]{1,40} of) @",
    "@(?:-like|-style| (?:alternatives?|competitors?|replacements?))",
  ],
  aside: [
    "(?:(?:integrat|work|sync|connect|pair)\\w*(?: \\w+)? (?:with|to)|(?:ties?|plugs?|hooks?) into|integrations?(?::| like| including| such as)|compatible with|best(?: [\\w-]+){1,3} for|part of|(?:folded|merged|rolled) into|under|built on|runs? on|according to|via|through|supports?|imports? from|(?<!(?:note|word|verdict|take|caution|warning) )on|by|(?:if|when|whether|since|as) you(?:'re| are)?(?: already)? (?:use|using|choose|pick|have)) @",
    "(?:add-on|plugin|extension|integration)s? (?:such as|like) @",
    "@ (?:(?:bought|acquired) (?:it|them)|integration|ecosystem|compatibility|users|shops|stores|exports)",
  ],
  unknown: [
    `(?:\\w+n't|not|cannot|unable to|no)(?: able to| seem to)?(?: (?:find|have|locate|see|provide|turn up))? ${NO_FACTS}(?: available| in my [\\w ]{1,24})?(?: specifically)? (?:about|on|regarding|for|of|to) ${CALLED}@`,
    `(?:(?:i|we)(?:'m|'re| am| are)?(?: not |n't | un)(?:familiar with|aware of|sure what)|(?:never|not|haven't) heard of|i (?:do not|don't) (?:know|recogni[sz]e)(?: of| about| what)?|(?:couldn't|could not|can't|cannot|unable to|didn't|did not|wasn't able to) (?:find|locate|identify)) ${CALLED}@`,
    "@ (?:(?:doesn't|does not) (?:appear|seem) (?:to (?:exist|be an? (?:real|known|widely|well.known|recogni))\\w*|in my)|(?:isn't|is not) (?:an? [\\w ]{1,30}|something|one) (?:that )?i(?:'m| am| know| recogni| have)\\w*)",
  ],
  filler: [
    "the|an?|either|both|using|relying on|buying|choosing|its|just|something like|\\w+s (?:such as|like)|self-hosted|free|paid|new",
  ],
  negationBefore: [
    "not|never|no|cannot|without|nor|hardly|zero|(?<!a )few|fewer(?! than)|fewest|free (?:of|from)|any (?:reports?|evidence|history|records?) of|\\w+n't",
  ],
  award: [
    "(?:the |our |my |your )?(?:overall |absolute |very )?best(?! known| practices| of)",
    "(?:the )?(?:strongest|top) (?:overall|all-?a?round)",
    "(?:the |our |my )?(?:top|#1|no\\. ?1|first) (?:overall|pick|choice|recommendation)s?",
    "(?:the |our |my )?(?:[\\w'-]+ ){0,2}(?:pick|choice|winner|champion)(?= for| overall|\\W*$)",
    "(?:our |my )favou?rite",
    "(?:highly |most )?recommended(?= for| picks?| choices?|\\W*$)",
    "(?:most|easiest|cheapest|fastest|simplest|safest)(?! popular| expensive| common| people| teams| users)",
    "winners?|edge|advantage(?=\\W*$)",
  ],
  listTitle: [
    "(?:the |our |my )?(?:best|most|easiest|cheapest|fastest) (?!overall|for )(?:[\\w'&/+-]+ ){0,6}?(?:[\\w-]{2,}[^s\\W]s|software)(?= for| in| of| under| to| by| and| \\(|\\W*$)",
    ".*\\b20\\d\\d",
    "(?:the |our |my )?top (?:pick|choice)s(?! overall| for)",
    "(?:how to|which|what to|other|another|your|making|the right) .*(?:pick|choice)",
  ],
  verdictHeading: [
    "verdict|bottom line|conclusion|tl;? ?dr|final (?:thoughts?|word|take|answer|call)|(?:short|shortest|quick) (?:answer|version|take)|in short|(?:my|our) (?:take|advice|suggestion)|takeaways?",
    "(?<!top |other |more )recommendations?|summary|quick (?:picks?|guide|guidance)|^decision|decision (?:guide|framework|tree|matrix|shortcut)|rule of thumb|by (?:use case|need|scenario|situation)|^best fit|where i'd land",
    "(?:which|what|how)(?: [\\w']+){0,4} (?:choose|pick|decide|buy|get|use|go with|right for you|best for you)|^which (?:one|is (?:better|best|right))|^who (?:wins|should)|^choosing$|making (?:your|the|a) (?:decision|choice)|(?:my|our) picks?|cheat sheet",
    "^(?:overall|ultimately|in the end|all in all|on balance|to sum)|(?:use|try|choose|buy) instead|(?:better|safer) (?:options|alternatives|choices|bets)",
  ],
  avoidHeading: [
    "(?:(?:to|i'd|i would|should) |^)(?:avoid|skip)(?=\\W*$| (?:th[eo]se|this|it|them|for|in|at|if|when|and|or|unless|right now|altogether|entirely)\\b| ?[(/@])",
    "(?:to|i'd|i would|should) (?:pass on|think twice|be (?:wary|cautious|careful)|approach (?:with|carefully))|^think twice|^not a (?:good )?fit(?! for)|^won't work|^ruled out|^what not to|^(?:buyer )?beware|^(?:don't|do not) (?:buy|bother)|(?:wouldn't|don't|can't|no longer) (?:recommend|buy)|no longer recommended|not recommended|not worth|worst(?!.case)|^at the bottom|(?:lowest|poorly).rated|least (?:reliable|recommended)|(?:with|use) caution|overrated|(?:stay away|steer clear)",
  ],
  comparisonHeading: ["comparisons?|compared?s?|head.to.head|side.by.side|differences?|vs|versus"],
  consLabel: [
    "(?:the |potential |main |key |possible )?(?:cons?|drawbacks?|downsides?|weakness(?:es)?|limitations?|caveats?|trade-?offs?|considerations?|disadvantages?|watch.?outs?|catch)",
    "watch out|not (?:ideal |great |good )?for|(?:skip|avoid)(?: it)? if|where it falls short|keep in mind",
  ],
  pickColumn: [
    "(?:our|my|top|best|better|recommended|suggested) (?:pick|choice|option|tool|fit|bet|model|product|brand|app|platform|vendor|provider|service|software|solution)s?(?:\\(s\\))?",
    "(?:then |you should |what i'd |i'd )?(?:pick|choose|go with|go for|start with|use|try|get|buy|consider|look at)(?: this)?",
    "winner|edge|choice|recommended|recommendations?|verdict|best|best (?!known)[\\w ]{1,20}(?<! for)",
  ],
  need: [
    "if|instead(?! of)|when(?= you| [a-z]+ (?:is|are|matters)\\b)|when your|once you|unless you|as long as",
    "for (?!example|instance|now|free|a while|years)\\w+",
    "(?:teams|users|people|those|anyone|businesses|companies|\\w+ers) (?:who|whose|that (?:want|need|value|prefer))",
    "^(?:you|you're|want|need|prefer|looking|on a|care|love|already|otherwise)",
  ],
  comparison: [
    "(?<!(?:more|less|fewer|other) )than(?! (?:ever|before|just|expected|most|many|others?|some|average)\\b| [$\\d])",
    "vs|versus|unlike|whereas|compared (?:to|with)|(?:in|by) (?:contrast|comparison)|on the other hand|edges? (?:\\w+ )?out|differ(?:s|ences?)?|between",
  ],
  contrast: ["but|however|whereas|while|although|though|yet"],
  asksToReplace: [
    "alternatives?|competitors?|replace\\w*|instead of|similar to|(?:apps?|tools?|sites?|something) like|(?:switch|mov|migrat)\\w* (?:away )?from",
  ],
  asksWhatToAvoid: [
    "(?:which|what)(?: [\\w-]+){1,5} (?:should (?:i|we)|to) (?:avoid|stay away from|steer clear of)|(?:which|what)(?: [\\w-]+){1,4} (?:are|is) (?:a waste|overrated|not worth|(?:a )?scams?)|(?:any|which)(?: [\\w-]+){1,4} (?:i|we) should (?:avoid|stay away from)|\\w+s to avoid\\W*(?:in 20\\d\\d)?$|(?<!best (?:and|or) )worst",
  ],
  asksForVerdict: [
    "^(?:is|are) .* (?:worth|good|right|ok|okay|safe|secure|legit|reliable|trustworthy)|^should (?:i|we) (?:still )?(?:use|buy|get|choose|trust)|you recommend",
  ],
  refusal: [
    "(?:(?:short answer|honestly|in short)[:,] )?(?:no(?=[,.!—]| [-–])|not (?:really|anymore|for most|in 20)|(?:almost )?[a-z]+ly not(?=[,.!—]| [-–]| for most| anymore))",
  ],
  asksToCompare: ["vs|versus|compar\\w+|differences?|(?:better|cheaper|worse) than|or"],
  hedge: [
    "if|may|might|could|to (?:evaluate|learn|find|verify|assess)|look (?:for|up)|official|try|possibl[ye]|perhaps|maybe|whether|please|check(?:ing)?|visit(?:ing)?|contact(?:ing)?|search(?:ing)?|verify|let me know|tell me|clarify|did you mean|unknown|unclear",
  ],
  ...EN_TONE,
};
