import type { SQL, SQLWrapper } from "drizzle-orm";
import type { evidence } from "@/db/schema";
import type { EngineId } from "@/lib/engines/catalog";
import type { ErrorClass } from "@/lib/engines/types";

export type EvidenceRow = typeof evidence.$inferSelect;

export const CITATION_SIGNAL = "ai_citation";

/** One thing to ask a model. It may take several calls: rejections are retried and pauses continued. */
export interface Question {
  /** Asking again under the same key repeats no call. */
  callKey: string;
  /** Whose budget pays. */
  workspaceId: string;
  siteId: string | null;
  checkId?: string;
  auditId?: string;
  signalId: string;
  n: number;
  engine: EngineId;
  /** In place of the configured model. */
  model?: string | null;
  promptVersion: string;
  prompt: string;
  search: boolean;
  country?: string;
  /**
   * Becomes part of the statement that claims each call, and must heed `isAllowed`. It gives one row, or
   * none if the question has been withdrawn.
   */
  ifStillWanted?(isAllowed: SQL): SQLWrapper;
}

export type FailureCode =
  | ErrorClass
  | "empty"
  | "truncated"
  | "refused"
  | "blocked"
  | "paused"
  | "budget"
  | "not_configured"
  | "interrupted"
  | "detector_error";

export interface Failure {
  code: FailureCode;
  message: string;
}

/** `evidence` is the last call made. */
export type Settled =
  { evidence: EvidenceRow; failure: null } | { evidence: EvidenceRow | null; failure: Failure };

export type Outcome =
  | ({ state: "settled" } & Settled)
  | { state: "waiting"; until: Date }
  /** Another worker has the call in flight, or the question was withdrawn. */
  | { state: "not_ours" };
