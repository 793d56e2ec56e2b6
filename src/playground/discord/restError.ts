import type { z } from "zod";

const ERRORS = {
  unauthorized: [401, 0, "401: Unauthorized"],
  foreign: [403, 0, "403: Forbidden"],
  notFound: [404, 0, "404: Not Found"],
  serverError: [500, 0, "500: Internal Server Error"],
  unavailable: [503, 0, "503: Service Unavailable"],
  unknownChannel: [404, 10003, "Unknown Channel"],
  unknownGuild: [404, 10004, "Unknown Guild"],
  unknownMember: [404, 10007, "Unknown Member"],
  unknownMessage: [404, 10008, "Unknown Message"],
  unknownRole: [404, 10011, "Unknown Role"],
  unknownUser: [404, 10013, "Unknown User"],
  unknownWebhook: [404, 10015, "Unknown Webhook"],
  unknownInteraction: [404, 10062, "Unknown interaction"],
  tooManyRoles: [400, 30005, "Maximum number of guild roles reached (250)"],
  tooManyCommandsMade: [400, 30034, "Max number of daily application command creates has been reached (200)"],
  tooManyOldEdits: [429, 30046, "Maximum number of edits to messages older than 1 hour reached."],
  dmsTooFast: [403, 40003, "You are opening direct messages too fast."],
  tooLarge: [413, 40005, "Request entity too large"],
  alreadyAcknowledged: [400, 40060, "Interaction has already been acknowledged."],
  missingAccess: [403, 50001, "Missing Access"],
  emptyMessage: [400, 50006, "Cannot send an empty message"],
  dmsClosed: [403, 50007, "Cannot send messages to this user"],
  notATextChannel: [400, 50008, "Cannot send messages in a non-text channel"],
  missingPermissions: [403, 50013, "Missing Permissions"],
  expiredToken: [401, 50027, "Invalid Webhook Token"],
  invalidBody: [400, 50035, "Invalid Form Body"],
  threadArchived: [400, 50083, "Thread is archived"],
  invalidJson: [400, 50109, "The request body contains invalid JSON."],
  notAnActivity: [400, 50234, "This application cannot be launched as an Activity"],
  entryPointLeftOut: [
    400,
    50240,
    "You cannot remove this app's Entry Point command in a bulk update operation.",
  ],
  noMutualServer: [403, 50278, "Cannot send messages to this user due to having no mutual guilds"],
  threadLocked: [403, 160005, "Thread is locked"],
  autoMod: [400, 200000, "Message was blocked by automatic moderation"],
  harmfulLink: [400, 240000, "Message blocked by harmful links filter"],
} as const;

/** Discord's number for a refusal. */
export type ErrorCode = Exclude<(typeof ERRORS)[keyof typeof ERRORS][1], 0>;

/** A refusal, with the status and body that Discord gives it. */
export class RestError extends Error {
  constructor(
    readonly status: number,
    readonly body: { readonly code?: number; readonly message?: string; readonly [more: string]: unknown },
    readonly headers: Record<string, string> = {},
    detail?: string,
  ) {
    super([body.message, detail].filter(Boolean).join(": "));
  }
}

export function restError(name: keyof typeof ERRORS): RestError {
  const [status, code, message] = ERRORS[name];
  return new RestError(status, { code, message });
}

export function errorWithCode(wanted: ErrorCode): RestError {
  const [status, code, message] =
    Object.values(ERRORS).find((error) => error[1] === wanted) ?? ERRORS.serverError;
  // The one such refusal is a rate limit, whose length Discord does not publish.
  return new RestError(status, { code, message }, status === 429 ? { "retry-after": "600" } : {});
}

export function rateLimited(retryAfterMs: number, scope: "global" | "user"): RestError {
  const seconds = Math.ceil(retryAfterMs) / 1000;
  const global = scope === "global";
  return new RestError(
    429,
    { code: 0, message: "You are being rate limited.", retry_after: seconds, global },
    {
      "retry-after": String(seconds),
      "x-ratelimit-scope": scope,
      ...(global && { "x-ratelimit-global": "true" }),
    },
  );
}

/** Error 50035, which nests its cause under the path of the field. */
export function invalidField(path: readonly PropertyKey[], code: string, message: string): RestError {
  const errors = path.reduceRight<object>((inner, key) => ({ [key]: inner }), {
    _errors: [{ code, message }],
  });
  const { status, body } = restError("invalidBody");
  return new RestError(status, { ...body, errors }, {}, `${path.join(".") || "body"}: ${message}`);
}

const ISSUE_CODES: Record<string, string> = {
  too_big: "BASE_TYPE_MAX_LENGTH",
  too_small: "BASE_TYPE_MIN_LENGTH",
};

export function parseBody<T>(schema: z.ZodType<T>, body: unknown): T {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const issue = result.error.issues[0] as z.core.$ZodIssue;
  const code = issue.code === "custom" ? issue.params?.code : ISSUE_CODES[issue.code];
  throw invalidField(issue.path, code ?? "BASE_TYPE_INVALID", issue.message);
}
