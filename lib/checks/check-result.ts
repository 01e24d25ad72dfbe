import type { EvidenceRow, Failure } from "@/lib/evidence/question";
import { log } from "@/lib/log";
import type { SiteDetector } from "@/lib/sites/site-brands";
import { judgeAnswer, type StoredAnswer } from "./judge-answer";

type LastCall = StoredAnswer & Pick<EvidenceRow, "id" | "modelPin" | "promptVersion">;

const NOT_DETECTED = {
  detectorVersion: null,
  mentionType: null,
  sourceType: null,
  citationConfidence: null,
  position: null,
  nearMiss: null,
  doubtfulAt: null,
};

const DETECTOR_FAILURE: Failure = {
  code: "detector_error",
  message: "The answer is stored, but a fault in Citegauge kept it from being read. The log has the cause.",
};

/** The detector would fail in the same way on every try, and the check would hold its run open for good. */
function tryToJudge(site: SiteDetector, check: { id: string; query: string }, answer: StoredAnswer) {
  try {
    return judgeAnswer(site, check.id, check.query, answer);
  } catch (err) {
    log.error({ err, checkId: check.id }, "The detector failed on an answer");
    return null;
  }
}

/** The columns that end a check. A failed check is never judged, so it can never count as absent. */
export function checkResult(
  site: SiteDetector,
  check: { id: string; query: string },
  { evidence, failure: callFailure }: { evidence: LastCall | null; failure: Failure | null },
) {
  const judged = evidence && !callFailure ? tryToJudge(site, check, evidence) : null;
  const failure = judged ? null : (callFailure ?? DETECTOR_FAILURE);
  return {
    columns: {
      status: judged ? ("completed" as const) : ("failed" as const),
      failureCode: failure?.code ?? null,
      failureMessage: failure?.message ?? null,
      evidenceId: evidence?.id ?? null,
      modelPin: evidence?.modelPin ?? null,
      promptVersion: evidence?.promptVersion ?? null,
      searched: evidence?.searched ?? null,
      ...(judged?.detection ?? NOT_DETECTED),
    },
    mentions: judged?.mentions ?? [],
  };
}
