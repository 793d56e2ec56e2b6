import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";

interface Request {
  readonly method: string;
  readonly path: string;
  readonly body?: unknown;
}

/** Whether DISCORD_OPENAPI names Discord's OpenAPI description (openapi.json of discord/discord-api-spec). */
export const hasOpenApi = Boolean(process.env.DISCORD_OPENAPI);

function loadSpec() {
  if (!hasOpenApi) throw new Error("DISCORD_OPENAPI must name Discord's openapi.json");
  const spec = JSON.parse(readFileSync(process.env.DISCORD_OPENAPI, "utf8"));
  const ajv = new Ajv2020({ strict: false, inlineRefs: false, formats: { snowflake: true, nonce: true } });
  addFormats(ajv);
  ajv.addSchema(spec, "discord");
  // The most literal template first, so that /users/@me is not taken for /users/{user_id}.
  const routes = Object.keys(spec.paths)
    .sort((a, b) => a.split("{").length - b.split("{").length)
    .map((template) => {
      const pattern = template.replace(/\{(?!instance)\w+_id\}/g, "\\d+").replace(/\{\w+\}/g, "[^/]+");
      return { template, pattern: new RegExp(`^${pattern}$`) };
    });
  return { paths: spec.paths, ajv, routes };
}

let loaded: ReturnType<typeof loadSpec> | undefined;

/** The docs, which win over the description, give a command's or a role's permissions as a string of digits. */
function asDescribed(body: unknown): unknown {
  return JSON.parse(JSON.stringify(body), (key, value) =>
    ["default_member_permissions", "permissions"].includes(key) && /^\d+$/.test(value)
      ? Number(value)
      : value,
  );
}

function problemOf({ method, path, body }: Request): string | undefined {
  // The description leaves out OAuth2's own routes.
  if (path === "/oauth2/token") return undefined;
  loaded ??= loadSpec();
  const { paths, ajv, routes } = loaded;
  const template = routes.find(({ pattern }) => pattern.test(path))?.template;
  if (!template) return "no such route";
  const verb = method.toLowerCase();
  const operation = paths[template][verb];
  if (!operation) return `${template} does not take this method`;
  if (!operation.requestBody) return body === undefined ? undefined : "takes no body";
  if (body === undefined) return operation.requestBody.required ? "needs a body" : undefined;

  const pointer = ["paths", template, verb, "requestBody", "content", "application/json", "schema"]
    .map((part) => encodeURIComponent(part.replaceAll("/", "~1")))
    .join("/");
  const validate = ajv.getSchema(`discord#/${pointer}`);
  if (validate(asDescribed(body))) return undefined;
  // Each branch of a union fails in its own way; the deepest failure is in the branch that was meant.
  const depth = ({ instancePath }) => instancePath.split("/").length;
  const deepest = Math.max(...validate.errors.map(depth));
  const causes = validate.errors.filter((error) => depth(error) === deepest);
  return [...new Set(causes.map(({ instancePath, message }) => `body${instancePath} ${message}`))].join("; ");
}

/** One line for each of the stand-in's recorded requests that Discord's description does not allow. */
export function openApiProblems(requests: readonly Request[]): string[] {
  return requests.flatMap((request) => {
    const problem = problemOf(request);
    return problem ? [`${request.method} ${request.path}: ${problem}`] : [];
  });
}
