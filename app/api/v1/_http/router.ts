import { AppError } from "@/lib/errors";
import { authenticate } from "./authenticate";
import type { Endpoint } from "./endpoint";
import { errorResponse } from "./error-response";

const PREFIX = "/api/v1";

export function createRouter(endpoints: readonly Endpoint[]): (request: Request) => Promise<Response> {
  const routes = endpoints.map((endpoint) => ({
    endpoint,
    pattern: new RegExp(
      `^${PREFIX}${endpoint.path.replaceAll(".", "\\.").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`,
    ),
  }));

  async function route(request: Request): Promise<Response> {
    const { pathname } = new URL(request.url);
    const candidates = routes.filter(({ pattern }) => pattern.test(pathname));
    if (candidates.length === 0) throw new AppError("not_found", "No such route.");
    const match = candidates.find(({ endpoint }) => endpoint.method === request.method);
    if (!match) {
      const methods = candidates.map(({ endpoint }) => endpoint.method).join(", ");
      const refusal = errorResponse(new AppError("method_not_allowed", `This route takes ${methods}.`));
      refusal.headers.set("allow", methods);
      return refusal;
    }
    const actor = await authenticate(request);
    if (actor.isReadOnly && request.method !== "GET")
      throw new AppError("forbidden", "This token is read-only.");
    return match.endpoint.respond(request, actor, { ...match.pattern.exec(pathname)?.groups });
  }

  return async (request) => {
    const response = await route(request).catch(errorResponse);
    response.headers.set("cache-control", "private, no-store");
    return response;
  };
}
