import type { ApiDocument, Operation } from "@/lib/openapi/types";
import { MAX_PAGE_SIZE } from "@/lib/page-size";
import { version } from "@/package.json";
import { ENDPOINTS_BY_TAG } from "../_endpoints";
import type { Description } from "../_http/endpoint";
import { errorSchema, outputSchema, sharedSchemas } from "./json-schema";
import { describeOperation } from "./operation";
import { PUBLIC_ROUTES } from "./public-routes";

const PUBLIC_TAG = "Public";

const INTRODUCTION = [
  "Everything that the dashboard can do. Make a token under Workspace → API tokens and send it as `Authorization: Bearer TOKEN`. It works in one workspace, and another workspace's id gives 404.",
  `Lists are \`{data, nextCursor}\` and take \`limit\` (up to ${MAX_PAGE_SIZE}) and \`cursor\`. Errors are \`{error: {code, message}}\`. Days are \`YYYY-MM-DD\` in UTC, with both ends of a period included. Every rate comes with its 95% interval and the models behind it.`,
  "AI assistants can use the same tokens with the MCP server at `/api/mcp`.",
].join("\n\n");

function accessOf({ method, path, role }: Description): Operation["x-access"] {
  if (path.startsWith("/admin/")) return "admin";
  return role ?? (method === "GET" ? "viewer" : "editor");
}

function describePaths(): ApiDocument["paths"] {
  const paths: ApiDocument["paths"] = {};
  function add(route: Description, tag: string, access: Operation["x-access"]) {
    paths[route.path] = {
      ...paths[route.path],
      [route.method.toLowerCase()]: describeOperation(route, tag, access),
    };
  }
  for (const [tag, endpoints] of Object.entries(ENDPOINTS_BY_TAG)) {
    for (const endpoint of endpoints)
      add({ ...endpoint, path: `/api/v1${endpoint.path}` }, tag, accessOf(endpoint));
  }
  for (const route of PUBLIC_ROUTES) add(route, PUBLIC_TAG, "public");
  return paths;
}

let built: ApiDocument | undefined;

/** From the schemas that validate each request and reply, so the two cannot differ. */
export function getApiDocument(): ApiDocument {
  built ??= {
    openapi: "3.1.0",
    info: {
      title: "Citegauge API",
      version,
      description: INTRODUCTION,
      license: { name: "MIT", identifier: "MIT" },
    },
    servers: [{ url: "/" }],
    tags: [...Object.keys(ENDPOINTS_BY_TAG), PUBLIC_TAG].map((name) => ({ name })),
    paths: describePaths(),
    components: {
      schemas: sharedSchemas(),
      responses: {
        Error: {
          description: "A failure. With 429, `Retry-After` gives the seconds to wait.",
          content: { "application/json": { schema: outputSchema(errorSchema) } },
        },
      },
      securitySchemes: {
        token: { type: "http", scheme: "bearer", description: "An API token, read-only or read-write." },
        session: {
          type: "apiKey",
          in: "header",
          name: "Cookie",
          description: "The dashboard's sign-in cookie. A write must come from the dashboard's own origin.",
        },
      },
    },
  };
  return built;
}
