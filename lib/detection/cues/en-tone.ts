import { I_WOULD_NOT } from "./en-verdicts";
import type { LanguageCues } from "./types";

/** How words for people end: "users", "clients", "technicians". */
const PEOPLE = "(?:ers|[aei]nts|ians|ionals|ees|perts|people|teams|many)";
const FAULTY =
  "slow|clunky|bloated|buggy|outdated|dated|confusing|cumbersome|flimsy|limited|restrictive|painful|weak|poor|risky";

/** Words that blame only when people are their subject. The check comes last, so that a scan seldom makes it. */
const byPeople = (words: string) =>
  `(?:${words})(?<=(?<!(?:some|few) [a-z]{0,9})${PEOPLE} (?:\\w+ ){0,3}\\w+)`;

export const EN_TONE: Pick<
  LanguageCues,
  "remedy" | "remedyAfter" | "grave" | "harsh" | "flaw" | "gripe" | "praise"
> = {
  remedy: [
    "against|(?:can|could|may) (?:lead to|cause|result in)|(?:you|them|users|data|away) from|case of|event of|risk of|known(?! for| to)|even (?:on|with|in|when)|instead of|tired of|victims of|helps?|covers?|insures?|alerts?|scans?|checks?|flags?|stops?|catch(?:es)?|finds|spots?|fix(?:es)?|handles?",
    "(?:respond|avoid|prevent|detect|monitor|notif|block|reduc|eliminat|replac|solv|resolv|identif|diagnos|minimi[sz]|protect)(?:e|es|s|ing|y|ies|ying)?|track(?:s|ing)?(?! record)",
  ],
  remedyAfter: [
    "(?<!ly )(?:monitor|alert|scan|report|watch|notif|detect|protect|prevent|check|response|management|tracking|insurance|blocker)\\w*",
    "(?:(?:of|at) (?:\\w+ ){1,2})?(?:would|wouldn't|could|couldn't|can't|won't)(?<=\\ba breach[\\w ']+)",
  ],
  grave: [
    // Security and safety
    "(?:breach|incident) history|breach(?:es)?|(?:was|were|been|got) (?:breached|hacked|compromised|recalled|fined|sued|banned|caught|accused|investigated|penalized)|(?:is|are) banned|to settle (?:\\w+ ){0,2}(?:charges|claims|allegations)|(?:security|past|multiple|several|recent|profile|major|serious) incidents?|(?:security|privacy|safety) (?:lapses|failures|flaws|problems|issues|concerns|troubles?|recalls?)|(?:history|record|pattern) of (?:\\w+ )?(?:incidents|problems|issues|recalls|failures|violations)|outages|data (?:leaks?|loss)",
    "(?:s(?:ells?|old|elling)|leaked|exposed|harvests?) (?:\\w+ )?(?:user|customer|your)'?s?'? (?:\\w+ )?(?:data|information|bandwidth|feeds|records|passwords|vaults)|(?:attackers|hackers) (?:stole|accessed|obtained)",
    // Trust and the law
    "(?:erod|damag|los[te]|shak|downgrad|undermin|hurt|tarnish)\\w* (?:[\\w']+ ){0,2}(?:trust|confidence|reputation|credibility)|(?:trust|reputation) (?:issues|concerns|problems|has (?:eroded|suffered|declined|taken a hit))",
    "lawsuits?|class.action|(?:regulatory|ftc|federal) (?:fines?|action|scrutiny|penalt(?:y|ies)|settlement)|(?:sued|fined)(?= @)|out of business|pleaded guilty|convicted|indicted|(?:banned|blocked) (?:its|their) sales?|(?:not |un)licensed(?= in| to|[.,])|lost access to (?:their|its)|(?:secrets?|credentials?|password|source code) leaks?",
    "scandals?|controvers(?:y|ies|ial)|under investigation|bankrupt(?:cy)?|chapter 11|backlash|scam(?<=a scam)|fraudulent|predatory|deceptive|misleading|shady|dark patterns|bait.and.switch|spyware(?<=with spyware)",
  ],
  harsh: [
    // Strong words
    "terrible|awful|horrible|abysmal|dreadful|useless|unusable|unsuitable|unreliable|untrustworthy|unsafe|insecure(?! (?:passwords|sites|websites|networks|connections))|unacceptable|disappoint(?:ing|ment|s|ed)|miserable|plummet\\w+|(?:barely|poorly|no longer) maintained|unmaintained|abandonware|(?:everyone|most \\w+) (?:has|have) moved on|money pit|cash grab|outclassed|bricked|overpriced|overrated|overhyped|underwhelming|lackluster|subpar|mediocre|nightmare|notorious(?:ly)?|infamous|plagued|deal.?breaker|red flags?|atrocious|dismal|unhelpful|unanswered|rip-?off|nickel.and.dim\\w+|shoddy|oversold|crippled|gutted|obsolete|exorbitant|outrageous|a (?:mess|disaster|letdown|liability|step backwards?)|(?:full of|riddled with|rife with|littered with) (?:\\w+ )?(?:scams|bugs|ads|fakes?|spam|errors|upsells|problems)",
    "(?:far too|way too|painfully|frustratingly|horribly|woefully|hopelessly) (?!many|much|often|simple|easy|obvious)[a-z]+",
    // Service and quality
    "(?:poor|bad|awful|spotty|declining|nonexistent) (?:\\w+ )?(?:support|service|reviews|reputation|track record|quality|value|reliability|ratings|deliverability|durability)|(?:support|service|quality|reliability) (?:is|has|has been) (?:\\w+ )?(?:poor|bad|declined|slipped|dropped|deteriorated|suffered|nonexistent)|support (?:rarely|never|seldom) \\w+",
    "(?:major|serious|significant|ongoing|persistent|recurring|chronic) (?:\\w+ )?(?:concerns?|problems|issues|flaws)|frequent (?:downtime|crashes|failures|bugs)|(?:highest|high|above.average) (?:complaint|failure|defect|return) rates?|(?:lowest|worst|below.average) (?:\\w+ )?(?:ratings?|scores?|satisfaction|reliability)|(?:fails?|breaks?|crash(?:es)?) (?:so |too |very )?(?:often|frequently|constantly|at high rates)|falls? apart|(?:wears?|wore) out (?:fast|quickly)|prone to (?:fail|break|crash|leak)\\w*",
    // Billing
    `(?:(?:difficult\\w*|hard|impossible) (?:to )?cancel\\w*|(?:unexpected|surprise|unauthorized|junk) (?:charges|fees)|(?:aggressive|relentless|constant|pushy|endless) (?:upsell|sales)\\w*|(?:frozen|freezes?|freezing|withholds?|withheld) (?:\\w+ )?(?:funds|accounts|payouts))|(?:expensive|pricey) for what|without (?:warning|explanation)|non-?cancell?able`,
    // What others say
    `(?:widely|heavily|frequently|often|been) (?:critici[sz]ed|disliked|panned)|(?:drawn|drew|faced|faces|received) (?:\\w+ )?criticism|(?:largely|mostly|overwhelmingly|very) (?:negative|unfavou?rable|critical)|(?:at|near) the bottom (?:of|in) (?:\\w+ ){0,2}(?:surveys|rankings|ratings|tests)|negative (?:reviews|feedback|reputation)|(?:many|frequent|numerous|widespread|repeated|persistent|consistent|(?:hundreds|thousands|number|volume|lots?) of) (?:\\w+ )?complaints|(?:pulled|withdrawn|withdrew|dropped) (?:its|their) recommendations?|(?:reviews|ratings) are (?:\\w+ )?(?:poor|bad|negative)`,
    "[12](?<![\\d.].)(?:\\.\\d)?(?:.stars?| out of 5|/5) (?:rating|on|average)|an f rating|(?:live up to|deliver on)(?<=(?:n't|not|fail\\w* to) [a-z ]{10})|(?:lags?|falls?|trails?) (?:far|well|way) (?:behind|short)|falls? short (?:in|on) (?:almost|nearly|most|every)",
    byPeople(
      "complain|report (?:frequent|constant|repeated)|regret|hate(?<!or hate)|dislike|avoid|warn|advise against|cautious|wary|hesitant|are leaving|have left|(?:moved|migrated|switched) away",
    ),
    // Decline
    "(?:is|was|been|being|but|largely|effectively|essentially) (?:discontinued|deprecated|abandoned|sunset|phased out|retired|neglected)|discontinued in|shut(?:ting)? down(?= in | on | abruptly| its)|(?:was|been|being|has|is) shut(?:ting)? down|end.of.life|maintenance mode|(?:gone|went|going) downhill|fallen (?:behind|out of favou?r)|stagna(?:ted|nt)|(?:lost|losing) (?:its (?:edge|way|shine)|ground)|(?:hasn't|has not|failed to) ke(?:pt|ep) (?:up|pace)|stuck in (?:the past|\\d{4})|past its prime|shadow of its former|in decline|wound down|winding down|(?:can't|cannot) keep up with (?:its|the) (?:rivals|competit\\w+)|to be desired|fails at|time to (?:migrate|switch|leave|move on)|(?:suggest|recommend) (?:switching|migrating|leaving)(?=\\W*$)|(?:hasn't|has not) been (?:\\w+ly )?updated",
    "no longer (?:\\w+ly )?(?:receives?|offers?|supports?|allows?|syncs?|includes?|recommended|maintained|updated|trusted|worth|competitive|viable|available|an option|an? (?:good|great|viable|safe|practical|realistic))|used to be(?= an? | the | my | (?:very )?(?:good|great|excellent|free|popular|recommended)|\\W*$)|was once",
    // Advice against it that names nobody
    "(?:not|isn't|aren't) an? (?:realistic|viable|serious|good|wise) (?:option|choice|idea)|last resort|(?:evaluate|review|vet|approach|treat) (?:it )?(?:carefully|cautiously)|mak(?:es?|ing) it (?:\\w+ )?less (?:ideal|suitable|useful)|less (?:attractive|trustworthy|compelling|competitive|appealing)|(?:hard(?:er)?|difficult|tough) (?:sell|to (?:recommend|justify|make (?:a|the) case))|not (?:recommended|advised|worth)|a poor (?:way|choice|fit)|too \\w+ to (?:rely on|trust|recommend)|rarely (?:the best|worth)|look elsewhere|better (?:options|ways to spend)|prefer alternatives|(?:little|no good) reason to|(?:do|find) better(?= elsewhere| for the|\\W*$)|save your money",
    `(?:don't|do not|wouldn't) (?:bother|start here|sign up(?=\\W*$))|(?:i'd|i would) (?:pass|skip|avoid|hold off|wait|keep looking|move on|walk away|be (?:careful|wary|hesitant))(?=\\W*$| for now| on (?:it|this|that))|${I_WOULD_NOT} [a-z]+(?=[^@]* (?:there|them|it|their|its|that \\w+)\\b)|(?:avoid|skip|don't)(?<=(?:^|[:;—–-] ?)[a-z']+)(?=\\W*$)|be cautious|(?:with|exercise|use) caution|severely|stay away|steer clear`,
  ],
  flaw: [
    "bad(?:ly)?|worst|ugly|dirty|muddy|tinny|sloppy|messy|janky|flaky|finicky|fragile|faulty|defective|cheaply|rough|harsh|punishing|brutal|steeply|excessive|unfair|unreasonable|unpredictable|unpleasant|rude|pushy|spammy|sketchy|dubious|dishonest|unethical|false(?:ly)?|inflated|gimmick\\w*|bloatware|archaic|antiquated|stale|inadequate|insufficient|ineffective|underpowered|unsupported|unpopular|unhappy|dissatisf\\w+|problematic|troubl(?:ed|ing)|worr(?:ying|isome)|concerning|alarming|infuriating|irritating|tedious|massive overkill",
    "nags?|nagging|resents?|refus(?:es?|ed|ing)|ignor(?:es|ed)|suffers from|deteriorat\\w+|worsen\\w*|degraded|stalled|botched|mishandl\\w+|overcharg\\w+|overpromis\\w+|underdeliver\\w*|underperform\\w*|malfunction\\w*|overheats?|breaks? (?:down|easily|often)|slows? down|creeps? up|headaches?|hassles?|regrets?|downfall|shortcomings|defects|recalls|horror stories|high-pressure|long (?:lines|delays|hold times)|below.average|(?:little|no) (?:innovation|improvement|development|recourse)|exited|auto-renews?|account (?:freezes|holds|suspensions)",
    "dangerous(?:ly)? (?:long|slow|hot|high|low)|wrong(?:ly|fully)|collapsed?|worthless|pointless|ridiculous|absurd(?:ly)?|insulting|shocking(?:ly)?|embarrassing|hostile|abusive|negligent|incompetent|unprofessional|careless|reckless|chaotic|dysfunctional|unworkable|unbearable|unsustainable|untenable|doubtful|suspicious|stranded|wrecks?|ruin(?:s|ed)|burned|goug\\w+|evasive|half-baked|neglect\\w*|dwindl\\w+|exodus|stonewall\\w*|lowball\\w*|once an? (?:favou?rite|leader|great|top)|(?:updates|development) (?:has |have )?(?:stopped|ceased|slowed)|went nowhere|goes nowhere|go nowhere",
    "show(?:s|ing) its age|hit.or.miss|ha(?:s|ve) (?:slipped|slowed|eroded|languished|dropped off)|wither\\w*|languish\\w*|afterthought|struggling|future is (?:uncertain|unclear)|middling|no meaningful \\w+|little (?:explanation|warning)|more for less|hasn't (?:changed|improved|evolved)|(?:routinely|often|frequently) denied|(?:gotten|got|become|getting) (?:\\w+ )?worse|(?:recurring|frequent|many|numerous) reports|billing disputes|months-long|trouble getting|locking (?:\\w+ )?out|shaky|murky|no real (?!downsides?|contest|difference|reason)\\w+|no real reason to (?:buy|use|choose)",
  ],
  gripe: [
    `${FAULTY}|too(?= (?:${FAULTY}|expensive))|too (?:basic|complex|complicated|heavy|small)|hard to (?:learn|use)|expensive|pricey|pricier|costly|limits?|limitations?|restrict(?:ed|ions)|lacks?|lacking|missing|sluggish|bugs|crash(?:es)?|frustrat\\w+|poorly|worse|unresponsive|aggressive(?:ly)?|broken|cramped|cluttered|intrusive|invasive|opaque|stingy|laggy|noisy|uncomfortable|unintuitive|awkward|inferior|questionable|overpay\\w*`,
    "complaints?|criticism|concerns?|problems|issues|struggles?|falls? short|lags?|fails?|declined|price (?:hikes?|increases?)|(?:prices?|rates?|fees) (?:\\w+ )?(?:doubled?|tripled?|jump|skyrocket)\\w*|(?:doubled|tripled|hiked|raised) (?:its |their )?prices|hidden fees|charges extra|lock-in|locks? (?:\\w+ ){1,2}into|overkill|anymore|no longer|downtime|incorrect|inaccurate|inconsistent|unstable|glitch\\w*|errors|penalties|upsells?|long wait\\w*|annoying|mixed|layoffs|laid off|suspended|(?:now|very|heavily)(?= limit| restrict)",
    "(?:not|isn't|aren't|wasn't|less) (?:the )?(?:ideal|best|great|good|suitable|cheapest)",
  ],
  praise: [
    "excellent|great|outstanding|fantastic|superb|best|strong|solid|robust|powerful|reliable|intuitive|polished|generous|affordable|praised|trusted|loved|impressive|comprehensive|easy|user-friendly|well-regarded|excels?|shines?|secure|good|fast|flexible|leader",
  ],
};
