import { phrase } from "../../text/say.js";
import type { Api, Problem, Route } from "../api.js";
import { ApiError, PageError } from "./errors.js";
import { locales, say } from "./say.js";
import { noteBuild } from "./upgrade.js";

/** Longer than the server's longest work, which is judging a puzzle. */
const PATIENCE_MS = { editor: 40_000, play: 12_000 };

/** Rejects with an `ApiError`. */
export type Call = <R extends Route>(route: R, request: Api[R]["request"]) => Promise<Api[R]["answer"]>;

export async function post<Answer>(route: string, body: object, token?: string): Promise<Answer> {
  const unreachable = (): never => {
    throw new ApiError(phrase("page-unreachable"), 0);
  };
  const isEditors = route.startsWith("editor/");
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), PATIENCE_MS[isEditors ? "editor" : "play"]);
  const [response, answer] = await fetch(`api/${route}`, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      "accept-language": locales,
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify(body),
    signal: patience.signal,
  })
    // What is not JSON is a proxy's or a hotspot's page, and no answer of ours.
    .then(async (response): Promise<[Response, unknown]> => [response, await response.json()])
    .catch(unreachable)
    .finally(() => clearTimeout(timer));
  // Nothing interrupts a sign-in or a drawing.
  if (!isEditors && !route.startsWith("enter/")) noteBuild(response.headers.get("hexasort-build"));
  if (response.ok) return answer as Answer;
  const pause = 1000 * (Number(response.headers.get("retry-after")) || 0);
  throw new ApiError((answer as Partial<Problem> | null)?.error ?? unreachable(), response.status, pause);
}

export function messageOf(error: unknown): string {
  return say.value(error instanceof PageError ? error.reason : phrase("page-fault"));
}
