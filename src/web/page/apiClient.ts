import { phrase } from "../../text/say.js";
import type { Api, Problem, Route } from "../api.js";
import { ApiError, PageError } from "./errors.js";
import { locales, say } from "./say.js";
import { reloadIfOutdated } from "./upgrade.js";

/** The editor's is longer than the server's slowest job, which is checking a puzzle. */
const TIMEOUT_MS = { editor: 40_000, play: 12_000 };

/** Rejects with an `ApiError`. */
export type ApiCall = <R extends Route>(route: R, request: Api[R]["request"]) => Promise<Api[R]["answer"]>;

export async function post<Answer>(route: string, body: object, token?: string): Promise<Answer> {
  const unreachable = (): never => {
    throw new ApiError(phrase("page-unreachable"), 0);
  };
  const isEditorRoute = route.startsWith("editor/");
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), TIMEOUT_MS[isEditorRoute ? "editor" : "play"]);
  const [response, answer] = await fetch(`api/${route}`, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      "accept-language": locales,
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify(body),
    signal: timeout.signal,
  })
    // A body that is not JSON comes from a proxy or a hotspot's login page, and not from our server.
    .then(async (response): Promise<[Response, unknown]> => [response, await response.json()])
    .catch(unreachable)
    .finally(() => clearTimeout(timer));
  // A reload must not interrupt a sign-in or the editor.
  if (!isEditorRoute && !route.startsWith("enter/")) reloadIfOutdated(response.headers.get("hexasort-build"));
  if (response.ok) return answer as Answer;
  const retryAfterMs = 1000 * (Number(response.headers.get("retry-after")) || 0);
  throw new ApiError(
    (answer as Partial<Problem> | null)?.error ?? unreachable(),
    response.status,
    retryAfterMs,
  );
}

export function errorText(error: unknown): string {
  return say.value(error instanceof PageError ? error.reason : phrase("page-fault"));
}
