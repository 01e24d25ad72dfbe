import type { Finish } from "@/db/vocabulary";
import type { EngineId } from "./catalog";

/** Dollars per million tokens, and per thousand searches. */
interface Prices {
  inputPerMillion: number;
  outputPerMillion: number;
  searchPerThousand: number;
}

/** A configured engine: everything needed to call it. */
export interface EngineConfig {
  engine: EngineId;
  apiKey: string | null;
  baseUrl: string;
  model: string;
  webSearch: boolean;
  concurrency: number;
  /** Null means no limit. */
  callsPerMinute: number | null;
  /** For a whole call, in place of the default. */
  timeoutSeconds?: number;
  /** The admin's own prices, for a model that the price list lacks or has wrong. */
  prices: Prices | null;
  /** OpenRouter only: the provider that must serve the call. Without one, the model's maker does. */
  upstreamProvider?: string | null;
}

export interface ModelRequest {
  prompt: string;
  /** Offer web search, where the engine has it and it is switched on. */
  search: boolean;
  /** ISO 3166-1 alpha-2. */
  country?: string;
  /** The raw bodies of this turn's paused replies, oldest first. */
  pausedBodies?: readonly string[];
}

export type ErrorClass =
  | "auth"
  | "quota"
  | "rate_limit"
  | "request_too_large"
  | "overloaded"
  | "model_not_found"
  | "endpoint_retired"
  | "invalid_request"
  | "upstream_error"
  | "timeout"
  | "connection"
  | "bad_reply";

export interface CallError {
  class: ErrorClass;
  /** For the customer: names the cause, and holds no key or account id. */
  message: string;
  /** Whether the call was rejected unbilled, so that trying again is safe. */
  retryable: boolean;
  /** No whole reply came, but the provider may have done the work. */
  mayBeBilled?: true;
  /** The wait that the provider asked for. */
  retryAfterMs: number | null;
  /** The provider's own names for the failure. */
  providerType?: string | null;
  providerCode?: string | number | null;
}

/** What explains a reply without changing its outcome. */
export interface ReplyDetails {
  /** The provider's own word for why it stopped. */
  rawFinish: string | null;
  refusal: string | null;
  /** Citation markers in the text that match no source. */
  unresolvedMarkers: string[];
  /** Codes of searches that failed inside a successful call. */
  toolErrors: string[];
  searchCountFrom: "reported" | "counted" | null;
  costFrom: "provider" | "admin" | "price_list" | null;
  /** Part of `inputTokens`. */
  cachedInputTokens: number | null;
  /** Part of `outputTokens`. */
  reasoningTokens: number | null;
}

/**
 * What one HTTP call gave. All but `text` and `rawBody` are safe for Postgres as they are: strings
 * are well formed and free of NUL, and counts fit an `integer`.
 */
export interface ModelReply {
  finish: Finish;
  /** Set exactly when `finish` is `error`. */
  error: CallError | null;
  httpStatus: number | null;
  rawBody: string | null;
  /** The model that the reply names. Never the requested one in its place. */
  model: string | null;
  upstreamProvider: string | null;
  /** This call's part of the answer. */
  text: string;
  citedUrls: string[];
  citedDomains: string[];
  /** Retrieved but not cited. */
  retrievedUrls: string[];
  searchQueries: string[] | null;
  searchCount: number | null;
  searched: boolean | null;
  inputTokens: number | null;
  outputTokens: number | null;
  /** The provider's figure, else the admin's prices, else the price list, else null. */
  costUsd: number | null;
  latencyMs: number;
  /** Absent when the body held no answer at all. */
  details?: ReplyDetails;
}
