import type { OpenDoors, Session } from "../api.js";
import { type Call, post } from "./call.js";
import { ApiError } from "./errors.js";
import { type Host, isInDiscord } from "./host.js";
import { randomId, recall, remember } from "./storage.js";

export interface Entry {
  readonly session: Session;
  /** By the page's clock. */
  readonly endsAt: number;
  readonly host: Host;
  /** Whether this is a reload, where the tab goes on with what it showed. */
  readonly isReturn: boolean;
  /** Whether the door gives another session for the asking, as a link does not. */
  readonly renews: boolean;
}

type Kept = Pick<Entry, "session" | "endsAt">;

const query = new URLSearchParams(location.search);
const doors: OpenDoors = JSON.parse(
  document.querySelector("meta[name=doors]")?.getAttribute("content") ?? "{}",
);

// The secret leaves the address bar and the history at once. It is kept until it has bought a session.
if (location.hash.length > 1) {
  remember("tab", "link", location.hash.slice(1));
  history.replaceState(null, "", location.pathname + location.search);
}
// Following a new link in this tab changes only the fragment, which loads nothing.
addEventListener("hashchange", () => location.hash.length > 1 && !isInDiscord && location.reload());

function begin(session: Session, host: Host = {}, renews = true): Entry {
  return { session, endsAt: Date.now() + session.msLeft, host, isReturn: false, renews };
}

async function byActivity(settings: Readonly<Record<string, string>>): Promise<Entry> {
  const { enterActivity } = await import("./activity.js");
  let session: Session | undefined;
  const host = await enterActivity(settings, async (body) => {
    session = await post<Session>("enter/activity", body);
    return session.extra ?? {};
  });
  if (!session) throw new Error("Discord did not say who you are.");
  return begin(session, host);
}

/** The server binds a link to this id. It is stored before it is sent, so that a lost answer does not use the link up. */
function browserId(): string {
  const id = recall<string>("browser", "id") ?? recall<string>("tab", "id") ?? randomId();
  // The tab's storage may still have room when the browser's is full.
  if (!remember("browser", "id", id)) remember("tab", "id", id);
  return id;
}

async function byLink(link: string | undefined): Promise<Entry> {
  const entry = begin(await post<Session>("enter/link", { browser: browserId() }, link), {}, false);
  remember("tab", "session", { session: entry.session, endsAt: entry.endsAt } satisfies Kept);
  remember("tab", "link", undefined);
  return entry;
}

/** Finds the door by which the page was opened, and gets a session there. */
export async function enter(): Promise<Entry> {
  if (doors.activity && isInDiscord) return byActivity(doors.activity);
  const link = recall<string>("tab", "link");
  if (link) {
    return byLink(link).catch((error: unknown) => {
      if (error instanceof ApiError && !error.mayPass) remember("tab", "link", undefined);
      throw error;
    });
  }
  const kept = recall<Kept>("tab", "session");
  if (doors.playground && (!kept || location.search)) {
    return begin(await post<Session>("enter/playground", Object.fromEntries(query)));
  }
  if (!kept) return byLink(undefined);
  // A session that version 0.3.0 stored has no key. It must not share one with another player's.
  const session = { ...kept.session, playerKey: kept.session.playerKey ?? randomId() };
  return { ...kept, session, host: {}, isReturn: true, renews: false };
}

/** A door's refusal ends the session. It must not pass for a refusal of the move that was being sent. */
function asEnded(error: unknown): never {
  throw error instanceof ApiError && !error.mayPass ? new ApiError(error.reason, 401) : error;
}

/** Calls in the entry's session, or in its successor if that has run out. */
export function callsOf({ session, renews }: Entry): Call {
  let { token } = session;
  return async (route, request) => {
    try {
      return await post(route, request, token);
    } catch (error) {
      if (!renews || !(error instanceof ApiError) || error.status !== 401) throw error;
      ({ token } = (await enter().catch(asEnded)).session);
      return post(route, request, token);
    }
  };
}
