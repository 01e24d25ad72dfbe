import { z } from "zod";
import { engineLabel } from "./catalog";
import { parseJson } from "./lenient";
import type { CallLimits, Exchange, Interruption } from "./post-json";
import { classifyError, type ProviderError, readProviderError } from "./provider-error";
import { withoutAccountIds, withoutKey } from "./redact";
import { storableText } from "./storable";
import type { CallError, EngineConfig, ErrorClass } from "./types";

type Reply = NonNullable<Exchange["response"]>;

const QUOTED_LENGTH = 300;
const LONGEST_WAIT_MS = 24 * 60 * 60 * 1000;
/** These end a connection that stood, so the request may have arrived. */
const DROPPED_CODES = new Set(["ECONNRESET", "EPIPE", "UND_ERR_SOCKET"]);

const errorBody = z.object({ error: z.unknown() });

export function finalError(errorClass: ErrorClass, message: string): CallError {
  return { class: errorClass, message, retryable: false, retryAfterMs: null };
}

function unanswered(errorClass: ErrorClass, message: string): CallError {
  return { ...finalError(errorClass, message), mayBeBilled: true };
}

function explain(config: EngineConfig, errorClass: ErrorClass, status: number, said: string): string {
  const engine = engineLabel(config.engine);
  const quote = said ? ` It said: ${said}` : "";
  switch (errorClass) {
    case "auth":
      // A 401's own words can hold part of the key. A 403's name the missing permission.
      return status === 403
        ? `${engine} refused access with this API key.${quote}`
        : `${engine} rejected the API key. Check it in the engine settings.`;
    case "quota":
      return `The ${engine} account is out of credit, or has reached a spending or daily limit.`;
    case "rate_limit":
      return `${engine} is limiting the rate of calls. If this goes on, lower its concurrency or calls per minute.`;
    case "request_too_large":
      return `The request is larger than the ${engine} account allows.`;
    case "overloaded":
      return `${engine} is overloaded or unavailable.`;
    case "model_not_found":
      return config.engine === "openrouter"
        ? `${engine} cannot serve the model "${config.model}" from the pinned provider. Check both in the engine settings.`
        : `${engine} does not offer the model "${config.model}" to this account. Choose another in the engine settings.`;
    case "endpoint_retired":
      return `${engine} has retired this API.${quote}`;
    case "invalid_request":
      return status === 404 || status === 405
        ? `${engine} has no API at this address (HTTP ${status}). Check the base URL, which includes the version, such as /v1.`
        : `${engine} rejected the request (HTTP ${status}).${quote}`;
    default:
      return `${engine} failed to answer (HTTP ${status}).${quote}`;
  }
}

function toCallError(
  config: EngineConfig,
  errorClass: ErrorClass,
  status: number,
  error: ProviderError,
): CallError {
  const shown = (text: string) =>
    storableText(
      withoutAccountIds(withoutKey(text, config.apiKey)).replace(/\s+/g, " ").trim(),
      QUOTED_LENGTH,
    );
  return {
    ...finalError(errorClass, explain(config, errorClass, status, shown(error.message))),
    providerType: error.type && shown(error.type),
    providerCode: typeof error.code === "string" ? shown(error.code) : error.code,
  };
}

function askedWaitMs(headers: Headers, retryDelay: string | null): number | null {
  const retryAfter = headers.get("retry-after") ?? "";
  const wait = [
    Number.parseFloat(headers.get("retry-after-ms") ?? ""),
    /^[\d.]+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now(),
    Number.parseFloat(retryDelay ?? "") * 1000,
  ].find((milliseconds) => !Number.isNaN(milliseconds));
  return wait === undefined ? null : Math.min(Math.max(Math.ceil(wait), 0), LONGEST_WAIT_MS);
}

/** A reply whose status is not 2xx. */
export function rejectionError(
  config: EngineConfig,
  { status, headers }: Reply,
  error: ProviderError,
): CallError {
  if (status < 400) {
    const message = `${engineLabel(config.engine)} answered with a redirect (HTTP ${status}), which is never followed. Check the base URL.`;
    return finalError("bad_reply", message);
  }
  const errorClass = classifyError(status, error);
  const unbilled = errorClass === "rate_limit" || errorClass === "overloaded";
  return {
    ...toCallError(config, errorClass, status, error),
    retryable: unbilled && headers.get("x-should-retry") !== "false",
    retryAfterMs: askedWaitMs(headers, error.retryDelay),
  };
}

/** An error object under HTTP 200. The call may be billed, so it is never tried again. */
export function inBandError(config: EngineConfig, status: number, failure: unknown): CallError {
  const error = readProviderError(failure);
  const errorClass = classifyError(typeof error.code === "number" ? error.code : status, error);
  return toCallError(config, errorClass === "invalid_request" ? "upstream_error" : errorClass, status, error);
}

/** A 2xx reply in which the adapter found no answer. */
export function unreadableError(config: EngineConfig, { status, body }: Reply): CallError {
  const json = parseJson(body);
  const failure = errorBody.safeParse(json).data?.error;
  if (failure) return inBandError(config, status, failure);
  return finalError("bad_reply", `${engineLabel(config.engine)} sent ${describeBody(body, json)}.`);
}

function describeBody(body: string, json: unknown): string {
  if (json !== undefined)
    return "JSON that holds no answer. Check that the base URL is of the right provider";
  if (body.trim() === "") return "an empty reply";
  if (body.trimStart().startsWith("<"))
    return "a web page instead of an answer. Check the base URL and any proxy";
  return "a reply that is cut off or is not JSON";
}

export function interruptionError(
  config: EngineConfig,
  interruption: Interruption,
  limits: CallLimits,
): CallError {
  const engine = engineLabel(config.engine);
  switch (interruption.kind) {
    case "timeout":
      return unanswered(
        "timeout",
        `${engine} did not finish answering within ${limits.timeoutMs / 1000} seconds.`,
      );
    case "too_large":
      return finalError(
        "bad_reply",
        `${engine} sent more than the limit of ${limits.maxBodyBytes / 1e6} MB.`,
      );
    case "connection": {
      const { code } = interruption;
      return code && DROPPED_CODES.has(code)
        ? unanswered("connection", `The connection to ${engine} was dropped (${code}).`)
        : finalError("connection", `The connection to ${engine} failed${code ? ` (${code})` : ""}.`);
    }
  }
}
