import { request as forward, type IncomingMessage, type ServerResponse } from "node:http";
import { BOT } from "../discord/world.js";
import { sendJson } from "../loopback.js";

/** Where Discord serves an app's Activity from, and so the `Origin` that its server sees. */
export const ACTIVITY_ORIGIN = `https://${BOT.id}.discordsays.com`;

/** Discord's policy as developers report it, without Discord's own hosts and the nonce for inline scripts. */
const CONTENT_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'unsafe-eval' blob:",
  "style-src 'self' 'unsafe-inline' blob:",
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "media-src 'self' blob: data:",
  "connect-src 'self' data: blob:",
  "worker-src 'self' blob:",
].join("; ");

/**
 * Imitates Discord's proxy for a URL mapping of `/` to `target`. The real one may or may not drop the page's own
 * content policy, so this one applies both policies.
 */
export function proxyActivity(
  target: string,
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const { host: _host, origin, ...headers } = request.headers;
  const url = `${target.replace(/\/$/, "")}${path.replace(/^\/\.proxy\//, "/")}`;
  const options = {
    method: request.method,
    headers: { ...headers, ...(origin && { origin: ACTIVITY_ORIGIN }) },
  };
  const forwarded = forward(url, options, (answer) => {
    const policies = [answer.headers["content-security-policy"] ?? [], CONTENT_POLICY].flat().join(", ");
    const passed = { ...answer.headers, "content-security-policy": policies };
    if (passed["content-type"]?.startsWith("text/html")) delete passed["cache-control"];
    answer.on("error", () => response.destroy()).pipe(response.writeHead(answer.statusCode ?? 502, passed));
  });
  forwarded.on("error", () =>
    response.headersSent
      ? response.destroy()
      : sendJson(response, 502, { error: "The Activity's server does not answer." }),
  );
  request.pipe(forwarded);
}
