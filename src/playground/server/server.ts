import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { z } from "zod";
import { pageFile } from "../../web/server/pageFiles.js";
import { MAX_ATTACHMENT_BYTES } from "../discord/limits.js";
import { RestError } from "../discord/restError.js";
import { isForeign, readBody, sendJson } from "../loopback.js";
import { InteractionFailed } from "../standIn.js";
import { ACTIVITY_ORIGIN, proxyActivity } from "./activityProxy.js";
import type { Chat } from "./chat.js";

/** What is served besides the chat. The board is mounted later, since it needs the bot's services. */
export interface Mounts {
  board?: RequestListener;
  /** The address that the Activity's URL mapping names. */
  activityUrl?: string;
}

const SAFETY_HEADERS = new Map([
  ["content-security-policy", "default-src 'self'; base-uri 'none'; frame-ancestors 'none'"],
  ["cross-origin-resource-policy", "same-origin"],
  ["x-content-type-options", "nosniff"],
]);
// Room for the largest file in base64.
const MAX_ACTION_BYTES = 1.5 * MAX_ATTACHMENT_BYTES;

/** Sends an event whenever a message or a role changes. The page then fetches its view again. */
function streamChanges({ discord: { messages, roleChanges } }: Chat, response: ServerResponse): void {
  const notify = (): void => void response.write("data: changed\n\n");
  // Firefox opens a stream only once it has a byte of the body.
  response
    .writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" })
    .write(":\n\n");
  messages.on("change", notify).on("delete", notify);
  roleChanges.on("change", notify);
  response.on("close", () => {
    messages.off("change", notify).off("delete", notify);
    roleChanges.off("change", notify);
  });
}

async function act(chat: Chat, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const body = await readBody(request, MAX_ACTION_BYTES);
  if (!body) return sendJson(response, 413, { error: "A file can have at most 10 MiB." });
  try {
    sendJson(response, 200, await chat.act(JSON.parse(body.toString())));
  } catch (error) {
    if (error instanceof InteractionFailed || error instanceof RestError)
      sendJson(response, 422, { error: error.message });
    else if (error instanceof z.ZodError) sendJson(response, 400, { error: z.prettifyError(error) });
    else if (error instanceof SyntaxError) sendJson(response, 400, { error: "The body is not JSON." });
    else throw error;
  }
}

async function serve(
  chat: Chat,
  mounts: Mounts,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { url = "" } = request;
  const [path = "", query] = url.split("?");
  const isBoard = /^\/board(\/|$)/.test(path);
  if (isForeign(request, isBoard ? ACTIVITY_ORIGIN : undefined))
    return sendJson(response, 403, { error: "The playground answers only its own page." });
  if (isBoard && mounts.board) return mounts.board(request, response);
  if (path.startsWith("/activity/") && mounts.activityUrl)
    return proxyActivity(mounts.activityUrl, url.slice("/activity".length), request, response);

  response.setHeaders(SAFETY_HEADERS);
  if (request.method === "POST" && path === "/act") return act(chat, request, response);
  if (path === "/view")
    return sendJson(
      response,
      200,
      chat.view(Object.fromEntries(new URLSearchParams(query)), mounts.board !== undefined),
    );
  if (path === "/changes") return streamChanges(chat, response);

  const attachment = chat.discord.messages.fileAt(path);
  const file = pageFile("playground", path.slice(1) || "index.html");
  if (attachment) {
    const headers = { "content-type": attachment.contentType, "cache-control": "private, max-age=3600" };
    response.writeHead(200, headers).end(attachment.data);
  } else if (file) {
    response.writeHead(200, { "content-type": file.type, "cache-control": file.cacheControl }).end(file.body);
  } else sendJson(response, 404, { error: "There is no such page." });
}

export function pageHandler(chat: Chat, mounts: Mounts): RequestListener {
  return (request, response) =>
    serve(chat, mounts, request, response).catch((error: unknown) =>
      sendJson(response, 500, { error: String(error) }),
    );
}
