import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { scratchFolder } from "../support/database.js";

/** Never looked up: requests go to 127.0.0.1, and only name it. */
export const DOMAIN = "hexasort.test";

/** These keep Caddy on loopback, with its own certificates, no admin port and no change to the trust store. */
const globalOptions = (port) => `{
	admin off
	default_bind 127.0.0.1
	https_port ${port}
	auto_https disable_redirects
	local_certs
	skip_install_trust
	ocsp_stapling off
}
`;

/** Runs Caddy with a Caddyfile for `DOMAIN`, and waits until it answers at that port. */
export async function startCaddy(caddyfile, port, environment = {}) {
  const home = scratchFolder();
  writeFileSync(join(home, "Caddyfile"), globalOptions(port) + caddyfile);
  const caddy = spawn("caddy", ["run", "--config", "Caddyfile"], {
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, ...environment },
  });
  const closed = once(caddy, "close");
  let log = "";
  for (const stream of [caddy.stdout, caddy.stderr]) stream.on("data", (chunk) => (log += chunk));
  /** Returns all that Caddy has logged. */
  async function stop() {
    caddy.kill();
    await closed;
    return log;
  }
  onTestFinished(async () => void (await stop()));

  /** Trusts only this Caddy's certificates. `from` is the loopback address that the request comes from. */
  async function send(path, { from = "127.0.0.1", body = undefined, headers = {} } = {}) {
    const sent = request({
      host: "127.0.0.1",
      port,
      path,
      method: body === undefined ? "GET" : "POST",
      headers: { host: `${DOMAIN}:${port}`, ...headers },
      servername: DOMAIN,
      ca: readFileSync(join(home, ".local/share/caddy/pki/authorities/local/root.crt")),
      localAddress: from,
      agent: false,
    });
    const [response] = await once(sent.end(body), "response");
    return { status: response.statusCode, text: await text(response) };
  }

  await expect.poll(() => send("/").catch((error) => `${error}\n${log}`)).toMatchObject({ status: 200 });
  return { send, stop };
}
