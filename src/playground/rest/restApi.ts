import { EventEmitter, once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import type { Backend } from "../discord/backend.js";
import { RateWindow } from "../discord/limits.js";
import { REFUSED_LINK } from "../discord/messageRules.js";
import { errorWithCode, RestError, rateLimited, restError } from "../discord/restError.js";
import { isForeign, sendJson } from "../loopback.js";
import { type Fault, Faults } from "./faults.js";
import { readRequestBody } from "./requestBody.js";
import { findRoute, type MatchedRoute, type RouteName } from "./routes.js";

const API_PREFIX = /^\/api(\/v10)?(?=\/)/;
const KEPT_REQUESTS = 20_000;
const KEPT_REFUSALS = 1_000;
const INVALID_STATUSES = [401, 403, 429];
const SIGN_IN_ROUTES: readonly RouteName[] = ["oauthToken", "activityInstance", "member"];
/** Discord may block any request without one. */
const NO_USER_AGENT = new RestError(403, { code: 40333, message: "internal network error" });

export interface RecordedRequest {
  readonly method: string;
  /** Below /api/v10, without the query. */
  readonly path: string;
  readonly route?: RouteName;
  /** The JSON body, or a form's `payload_json`. */
  body?: unknown;
  files: { name: string; bytes: number }[];
  /** 0 if a fault left it unanswered. */
  status: number;
  /** Whether an injected fault, not the request, caused the error. */
  injected: boolean;
  error?: { code: number; message: string };
}

function keep<T>(list: T[], item: T, most: number): void {
  if (list.push(item) > most) list.splice(0, most / 10);
}

/** Serves a REST request: access checks, rate limits, injected faults, then its route. It also records the request. */
export class RestApi extends EventEmitter<{ served: [] }> {
  readonly faults = new Faults();
  readonly requests: RecordedRequest[] = [];
  readonly refusals: RecordedRequest[] = [];
  readonly #thisSecond = new RateWindow(1000);
  readonly #invalid = new RateWindow(10 * 60_000);
  readonly #buckets = new LRUCache<string, RateWindow>({ max: 1000, memoMethod: () => new RateWindow(1000) });

  constructor(
    private readonly backend: Backend,
    private readonly recording: boolean,
  ) {
    super();
  }

  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader("date", new Date(Date.now() + this.backend.world.clockAheadMs).toUTCString());
    if (isForeign(request)) return sendJson(response, 403, restError("foreign").body);
    const [target = "", query] = (request.url ?? "").split("?");
    if (!API_PREFIX.test(target)) return this.#download(target, response);

    const method = request.method ?? "GET";
    const path = target.replace(API_PREFIX, "").replaceAll("%40", "@");
    const route = findRoute(method, path);
    const record: RecordedRequest = {
      method,
      path,
      route: route?.name,
      files: [],
      status: 0,
      injected: false,
    };
    if (this.recording) keep(this.requests, record, KEPT_REQUESTS);
    try {
      const { body, uploads } = await readRequestBody(request);
      record.body = body;
      record.files = [...uploads.values()].map(({ name, data }) => ({ name, bytes: data.length }));
      if (!route) throw restError("notFound");
      this.#checkAccess(route, request);
      this.#countInBucket(route, response);

      const apply = (): unknown =>
        route.handle(this.backend, {
          params: route.params,
          query: new URLSearchParams(query),
          body,
          uploads,
          authorization: request.headers.authorization,
        });
      const fault = this.faults.take(route.name, path);
      if (fault?.delayMs) await sleep(fault.delayMs, undefined, { ref: false });
      if (fault?.answer === "hang") return void (await once(response, "close"));
      if (fault?.answer === "500-after") apply();
      record.injected = fault?.answer !== undefined;
      if (fault?.answer) throw this.#inject(fault, route);

      const result = apply();
      record.status = result === undefined ? 204 : 200;
      if (result === undefined) response.writeHead(204).end();
      else sendJson(response, 200, result);
    } catch (error) {
      // A bot that is killed in mid-request has made no mistake.
      if (!request.complete) return;
      const refusal =
        error instanceof RestError ? error : new RestError(500, { code: 0, message: String(error) });
      this.#refuse(refusal, record, route, response);
    } finally {
      this.emit("served");
    }
  }

  #download(path: string, response: ServerResponse): void {
    const file = this.backend.messages.fileAt(path);
    if (!file) {
      sendJson(response, 404, restError("notFound").body);
      return;
    }
    const headers = { "content-type": file.contentType, "content-length": file.data.length };
    response.writeHead(200, { ...headers, "x-content-type-options": "nosniff" }).end(file.data);
  }

  #checkAccess(route: MatchedRoute, request: IncomingMessage): void {
    const { limits, gateway } = this.backend;
    if (this.#invalid.count >= limits.invalidRequestsPerTenMinutes) {
      throw rateLimited(this.#invalid.remainingMs, "global");
    }
    if (SIGN_IN_ROUTES.includes(route.name) && !request.headers["user-agent"]?.startsWith("DiscordBot ("))
      throw NO_USER_AGENT;
    const isUsers = route.name === "me" && request.headers.authorization?.startsWith("Bearer ");
    if (route.token || route.name === "oauthToken" || isUsers) return;
    if (!gateway.accepts(/^Bot (.+)/.exec(request.headers.authorization ?? "")?.[1]))
      throw restError("unauthorized");
    if (this.#thisSecond.add() > limits.requestsPerSecond)
      throw rateLimited(this.#thisSecond.remainingMs, "global");
  }

  /** Counts the request against its route's own limit, and states that limit in the answer. */
  #countInBucket({ name, params }: MatchedRoute, response: ServerResponse): void {
    if (!SIGN_IN_ROUTES.includes(name)) return;
    // As on Discord, each server has a limit of its own.
    const bucket = this.#buckets.memo(name === "member" ? params[0] : name);
    const limit = this.backend.limits.signInRequestsPerSecond;
    const remaining = limit - bucket.add();
    const resetMs = Math.ceil(bucket.remainingMs);
    response
      .setHeader("x-ratelimit-bucket", name)
      .setHeader("x-ratelimit-limit", limit)
      .setHeader("x-ratelimit-remaining", Math.max(0, remaining))
      .setHeader("x-ratelimit-reset", (Date.now() + this.backend.world.clockAheadMs + resetMs) / 1000)
      .setHeader("x-ratelimit-reset-after", resetMs / 1000);
    if (remaining < 0) throw rateLimited(resetMs, "user");
  }

  #inject({ answer, status, retryAfterMs = 50 }: Fault, { token }: MatchedRoute): RestError {
    if (answer === 429) return rateLimited(retryAfterMs, "user");
    if (typeof answer !== "number" || answer === 500) return restError("serverError");
    if (answer === 10062 && token) this.backend.interactions.miss(token);
    const error = errorWithCode(answer);
    return status ? new RestError(status, error.body) : error;
  }

  #refuse(
    error: RestError,
    record: RecordedRequest,
    route: MatchedRoute | undefined,
    response: ServerResponse,
  ): void {
    record.status = error.status;
    record.error = { code: error.body.code ?? 0, message: error.message };
    if (INVALID_STATUSES.includes(error.status)) this.#invalid.add();
    if (!record.injected) keep(this.refusals, record, KEPT_REFUSALS);
    // Two refusals do not fail the user's action. After a second acknowledgement the first one still stands. And a bot
    // cannot know which links Discord will refuse, so it may retry without the link.
    const mayYetAnswer =
      error.body.code === restError("alreadyAcknowledged").body.code ||
      JSON.stringify(error.body).includes(REFUSED_LINK);
    if (route?.token && !record.injected && !mayYetAnswer) {
      this.backend.interactions.refuse(route.token, `${error.body.code} ${error.message}`);
    }
    for (const [name, value] of Object.entries(error.headers)) response.setHeader(name, value);
    sendJson(response, error.status, error.body);
  }
}
