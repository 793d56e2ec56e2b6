import { type APIButtonComponentWithURL, RESTJSONErrorCodes } from "discord.js";
import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import { hasCode } from "./answerApi.js";
import { type Reply, type Row, row } from "./reply.js";
import { lines } from "./text.js";

const FORMS = ["button", "text", "none"] as const;
type Form = (typeof FORMS)[number];

const isLink = (part: Row["components"][number]): part is APIButtonComponentWithURL => "url" in part;

function linksIn({ rows = [] }: Reply): APIButtonComponentWithURL[] {
  return rows.flatMap(({ components }) => components.filter(isLink));
}

export function withLinksAs(form: Form, reply: Reply): Reply {
  if (form === "button") return reply;
  const rows = reply.rows?.map(({ components }) => components.filter((part) => !isLink(part)));
  // The angle brackets keep Discord from fetching a preview.
  const inText = form === "text" ? linksIn(reply).map(({ label, url }) => `🔗 [${label}](<${url}>)`) : [];
  return {
    ...reply,
    content: lines(reply.content, ...inText),
    rows: rows?.filter(({ length }) => length > 0).map((parts) => row(...parts)),
  };
}

/**
 * Discord refuses a whole message for one link that it dislikes, such as a button to localhost. So a link gives way: to
 * a link in the text, which Discord does not check for its form, and then to none.
 */
export class Links {
  /** By origin, so that not every move meets the refusal. */
  private readonly accepted = new LRUCache<string, Form>({ max: 10, ttl: 3_600_000 });

  constructor(private readonly log: Logger) {}

  async send(reply: Reply, send: (reply: Reply) => Promise<void>): Promise<void> {
    const [link] = linksIn(reply);
    if (!link) return send(reply);
    const { origin } = new URL(link.url);
    const known = this.accepted.get(origin) ?? "button";
    for (const form of FORMS.slice(FORMS.indexOf(known))) {
      try {
        await send(withLinksAs(form, reply));
      } catch (error) {
        const { InvalidFormBodyOrContentType, MessageBlockedByHarmfulLinksFilter } = RESTJSONErrorCodes;
        if (
          form !== "none" &&
          hasCode(error, InvalidFormBodyOrContentType, MessageBlockedByHarmfulLinksFilter)
        )
          continue;
        throw error;
      }
      if (form === known) return;
      this.accepted.set(origin, form);
      const instead = form === "text" ? "its links go in the text" : "the game is played in chat alone";
      return this.log.warn({ origin }, `Discord refused a button to PUBLIC_URL, so ${instead}`);
    }
  }
}
