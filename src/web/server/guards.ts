import { BlockList, isIPv6 } from "node:net";
import type { HttpBindings } from "@hono/node-server";
import type { Context as HonoContext, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";

export type Env = { Bindings: HttpBindings };
export type Call = HonoContext<Env>;

/** `JSON.parse` takes any depth, but code that walks its result, such as `JSON.stringify`, overflows the stack. */
const DEEPEST_BODY = 32;

const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const PROXIES = new BlockList();
PROXIES.addSubnet("127.0.0.0", 8);
PROXIES.addSubnet("10.0.0.0", 8);
PROXIES.addSubnet("172.16.0.0", 12);
PROXIES.addSubnet("192.168.0.0", 16);
PROXIES.addAddress("::1", "ipv6");
PROXIES.addSubnet("fc00::", 7, "ipv6");

export function refusal(status: ContentfulStatusCode, message: string): HTTPException {
  return new HTTPException(status, { message });
}

/** A browser names the page behind every POST. A request that names none is no browser's, and has only its token. */
export function ownOriginOnly(origins: readonly string[]): MiddlewareHandler<Env> {
  return (call, next) => {
    const { origin, host = "" } = call.env.incoming.headers;
    const isLocal = LOOPBACK_HOST.test(host) && origin === `http://${host}`;
    if (origin === undefined || isLocal || origins.includes(origin)) return next();
    throw refusal(403, "This server answers only its own page. Its operator should check PUBLIC_URL.");
  };
}

/** The operator's proxy adds the address that it saw last. Whatever stands before that is the client's word. */
export function addressOf({ env: { incoming } }: Call): string {
  const peer = incoming.socket.remoteAddress ?? "";
  const forwarded = String(incoming.headers["x-forwarded-for"] ?? "")
    .split(",")
    .at(-1)
    ?.trim();
  return forwarded && PROXIES.check(peer, isIPv6(peer) ? "ipv6" : "ipv4") ? forwarded.slice(0, 45) : peer;
}

export function bearerOf(call: Call): string | undefined {
  return /^Bearer (\S+)$/.exec(call.req.header("authorization") ?? "")?.[1];
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}

/** A body that is too large is refused by its stated length, or else as soon as it has passed the limit. */
export async function jsonOf(call: Call, maxSize: number): Promise<unknown> {
  const onError = (): never => {
    throw refusal(413, `That is too large: at most ${Math.floor(maxSize / 1024)} KB can be sent.`);
  };
  try {
    await bodyLimit({ maxSize, onError })(call, async () => {});
    const body: unknown = await call.req.json();
    if (isDeeperThan(DEEPEST_BODY, body)) throw refusal(400, "The body is nested too deeply.");
    return body;
  } catch (error) {
    throw error instanceof HTTPException ? error : refusal(400, "The body is not JSON.");
  }
}
