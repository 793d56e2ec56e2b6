import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { Logger } from "pino";
import { z } from "zod";
import { isDatabaseFailure } from "../../db/errors.js";
import type { Services } from "../../features/services.js";
import { BadToken } from "../../features/tokens.js";
import { endsWithin } from "../../runtime/pendingWork.js";
import { Busy, Refusal } from "../../runtime/refusal.js";
import type { Say } from "../../text/say.js";
import { apiRoutes } from "./apiRoutes.js";
import type { Env } from "./guards.js";
import { pageBuild, pageRoutes } from "./page.js";
import type { SignInMethod } from "./signInMethod.js";
import { sayTo } from "./words.js";

export interface BoardOptions {
  readonly signInMethods: readonly SignInMethod[];
}

const FINISH_MS = 3000;
const MOST_CONNECTIONS = 4000;

/** The page tries again after a status from 429 up, and after no other. */
function explain(err: Error, log: Logger, say: Say): [ContentfulStatusCode, string] {
  if (err instanceof HTTPException) return [err.status, err.message];
  if (err instanceof z.ZodError) return [400, z.prettifyError(err)];
  if (err instanceof BadToken) return [401, err.in(say)];
  if (err instanceof Refusal) return [err instanceof Busy ? 503 : 422, err.in(say)];
  log.error({ err }, "a request of the page failed");
  return isDatabaseFailure(err) ? [503, say("server-page-no-database")] : [500, say("server-page-fault")];
}

/** Serves the page and its API under the public URL's path, and at the root for a proxy that takes that path off. */
export function boardListener(services: Services, { signInMethods }: BoardOptions): RequestListener {
  const board = new Hono<Env>()
    .route("/api", apiRoutes(services, signInMethods))
    .route("/", pageRoutes(signInMethods));
  const base = new URL(services.tokens.publicUrl ?? "http://localhost").pathname.replace(/\/+$/, "");
  const path = (request: Request): string => {
    const { pathname } = new URL(request.url);
    return pathname.startsWith(`${base}/`) ? pathname.slice(base.length) : pathname;
  };
  const app = new Hono<Env>({ getPath: path })
    .use(async (call, next) => {
      call.header("cache-control", "no-store");
      call.header("referrer-policy", "no-referrer");
      call.header("x-content-type-options", "nosniff");
      if (call.req.method === "POST") call.header("hexasort-build", pageBuild());
      // The page's addresses are relative, so its own must end in a slash.
      if (call.req.path === base) return call.redirect(`${base}/${new URL(call.req.url).search}`);
      return next();
    })
    .route("/", board)
    .notFound((call) => call.json({ error: "There is no such page." }, 404))
    .onError((err, call) => {
      const [status, error] = explain(err, services.context.log, sayTo(call));
      return call.json({ error }, status);
    });
  // discord.js needs the real Request and Response.
  return getRequestListener(app.fetch, { overrideGlobalObjects: false });
}

/** The board on a port of its own. */
export class WebServer {
  private readonly server: Server;

  constructor(services: Services, options: BoardOptions) {
    // An idle connection outlasts a proxy's, which would otherwise send a request into one that is closing.
    const timeouts = { headersTimeout: 10_000, requestTimeout: 30_000, keepAliveTimeout: 125_000 };
    this.server = createServer(
      { ...timeouts, connectionsCheckingInterval: 5000 },
      boardListener(services, options),
    );
    this.server.maxConnections = MOST_CONNECTIONS;
    this.server.on("request", (_, response) =>
      response.on("finish", () => this.server.listening || this.server.closeIdleConnections()),
    );
  }

  /** Gives the port, which is a free one if 0 was asked for. */
  async listen(host: string, port: number): Promise<number> {
    await once(this.server.listen(port, host), "listening");
    return (this.server.address() as AddressInfo).port;
  }

  /** Answers what is in hand. A page that is cut off after that asks again. */
  async close(): Promise<void> {
    await endsWithin(new Promise((resolve) => this.server.close(resolve)), FINISH_MS);
    this.server.closeAllConnections();
  }
}
