import { freePort } from "../../bench/page/pageServer.js";
import { startWorld } from "../support/world.js";

export const place = (move) => ({ type: "place", move });
export const secretOf = (link) => new URL(link).hash.slice(1);

/** The link of a board's "Open board" button, or of the one link button of another reply. */
export const linkOn = (message) =>
  message.components.flatMap((row) => row.components).find(({ url }) => url?.includes("#")).url;

/** Talks to the server at `url` as the page does. */
export function client(url) {
  async function post(route, body, token, headers = {}) {
    const response = await fetch(`${url}/api/${route}`, {
      method: "POST",
      headers: { connection: "close", ...(token && { authorization: `Bearer ${token}` }), ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }
  const follow = (link, browser = "the usual browser") => post("enter/link", { browser }, secretOf(link));
  async function enter(link) {
    const { body: session } = await follow(link);
    const send = (route, body = {}) => post(route, body, session.token);
    const call = async (route, body = {}) => {
      const answer = await send(route, body);
      if (answer.status !== 200) throw new Error(`${answer.status} ${answer.body.error}`);
      return answer.body;
    };
    const act = (game, deed) => call("act", { gameId: game.id, revision: game.log.length, deed });
    return { ...session, send, call, act };
  }
  return { post, follow, enter };
}

/** A world whose bot serves the page, at the same address after a restart. */
export async function startSite({ path = "", ...options } = {}) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}${path}`;
  const world = await startWorld({ ...options, app: { publicUrl: url } });
  const serve = () => world.app.serveWeb("127.0.0.1", port);
  await serve();
  const linkFor = (player) =>
    world.services.tokens.boardLink({ userId: player.user.id, guildId: world.guild.id });
  const api = client(url);
  return {
    world,
    url,
    ...api,
    /** To the menu: it names no game. */
    linkFor,
    visit: async (player) => api.enter(await linkFor(player)),
    async start() {
      await world.start();
      await serve();
    },
  };
}
