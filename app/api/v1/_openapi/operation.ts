import { ENGINE_IDS } from "@/lib/engines/catalog";
import { propertiesOf } from "@/lib/openapi/operations";
import type { Content, JsonSchema, Operation, Parameter } from "@/lib/openapi/types";
import type { Description } from "../_http/endpoint";
import { MEGABYTE } from "../_http/read-body";
import { inputSchema, outputSchema } from "./json-schema";

type Access = Operation["x-access"];

const WHO: Record<Access, string> = {
  public: "Needs no token.",
  viewer: "For any member of the workspace.",
  editor: "For editors and owners.",
  owner: "For owners of the workspace.",
  admin: "For admins of the instance.",
};

const PATH_SCHEMAS: Record<string, JsonSchema> = {
  engine: { type: "string", enum: [...ENGINE_IDS] },
  month: { type: "string", pattern: "^\\d{4}-\\d\\d$", examples: ["2026-01"] },
};

const STATUS_TEXTS: Record<number, string> = { 201: "Created", 202: "Started", 204: "Done" };

const ERROR = { $ref: "#/components/responses/Error" };

/** `GET /api/v1/sites/{siteId}/summary` gives `getSiteSummary`: a parameter makes the list before it singular. */
function operationId({ method, path }: Description): string {
  const named = path
    .replace(/^\/api(\/v1)?/, "")
    .replace(/ies\/\{\w+\}/g, "y")
    .replace(/s\/\{\w+\}/g, "")
    .replace(/\{\w+Id\}/g, "item")
    .replace(/\W+(\w?)/g, (_, initial: string) => initial.toUpperCase());
  return method.toLowerCase() + named;
}

function parametersOf({ path, query }: Description): Parameter[] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name = ""]): Parameter => {
    const schema = PATH_SCHEMAS[name] ?? { type: "string", format: name.endsWith("Id") ? "uuid" : undefined };
    return { name, in: "path", required: true, schema };
  });
  const inQuery = propertiesOf(query ? inputSchema(query) : {}).map(
    ({ name, required, schema: { description, ...schema } }): Parameter => ({
      name,
      in: "query",
      required,
      description,
      schema,
    }),
  );
  return [...inPath, ...inQuery];
}

function requestBodyOf({ body, file }: Description): Operation["requestBody"] {
  if (body)
    return {
      required: !body.safeParse({}).success,
      content: { "application/json": { schema: inputSchema(body) } },
    };
  if (!file) return undefined;
  const bytes: JsonSchema = { type: "string", format: "binary" };
  return {
    required: true,
    description: `A file of at most ${Math.round(file.maxBytes / MEGABYTE)} MB: the body itself, or in a form.`,
    content: {
      "application/octet-stream": { schema: bytes },
      "multipart/form-data": { schema: { type: "object", properties: { file: bytes }, required: ["file"] } },
    },
  };
}

function replyContentOf({ response, download }: Description): Content | undefined {
  if (download) return { [download.mediaType]: { schema: { type: "string", format: "binary" } } };
  return response && { "application/json": { schema: outputSchema(response) } };
}

function credentialsOf(
  { method, sessionOnly }: Description,
  access: Access,
): Pick<Operation, "security" | "description"> {
  const who = WHO[access];
  if (access === "public") return { security: [], description: who };
  if (access === "admin" || sessionOnly) {
    return {
      security: [{ session: [] }],
      description: `${who} Needs the dashboard's sign-in: no token can call it.`,
    };
  }
  // A read-only token has a viewer's rights.
  const scope =
    method === "GET" && access === "viewer" ? "A read-only token is enough." : "Needs a read-write token.";
  return { security: [{ token: [] }, { session: [] }], description: `${who} ${scope}` };
}

export function describeOperation(route: Description, tag: string, access: Access): Operation {
  const content = replyContentOf(route);
  const status = route.status ?? (content ? 200 : 204);
  return {
    operationId: operationId(route),
    tags: [tag],
    summary: route.summary,
    ...credentialsOf(route, access),
    "x-access": access,
    parameters: parametersOf(route),
    requestBody: requestBodyOf(route),
    responses: {
      [status]: { description: STATUS_TEXTS[status] ?? "OK", content },
      "4XX": ERROR,
      "5XX": ERROR,
    },
  };
}
