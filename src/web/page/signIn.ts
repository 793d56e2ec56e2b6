import type { Session, SignInSettings } from "../api.js";
import { type ApiCall, post } from "./apiClient.js";
import { ApiError } from "./errors.js";
import { type Host, isInDiscord } from "./host.js";
import { randomId, readStored, writeStored } from "./storage.js";

export interface SignedIn {
  readonly session: Session;
  /** When the session expires, by `Date.now()`. */
  readonly endsAt: number;
  readonly host: Host;
  /** After a reload, the tab returns to the screen that it showed. */
  readonly isReload: boolean;
  /** Whether the page can get a new session by itself. A session from a link cannot be renewed. */
  readonly canRenew: boolean;
}

type StoredSession = Pick<SignedIn, "session" | "endsAt">;

const query = new URLSearchParams(location.search);
const methods: SignInSettings = JSON.parse(
  document.querySelector("meta[name=sign-in]")?.getAttribute("content") ?? "{}",
);

// The link's token leaves the address bar and the history at once. It is stored until it has been used to sign in.
if (location.hash.length > 1) {
  writeStored("tab", "link", location.hash.slice(1));
  history.replaceState(null, "", location.pathname + location.search);
}
// Following a new link in this tab changes only the fragment, which loads nothing.
addEventListener("hashchange", () => location.hash.length > 1 && !isInDiscord && location.reload());

function fromSession(session: Session, host: Host = {}, canRenew = true): SignedIn {
  return { session, endsAt: Date.now() + session.msLeft, host, isReload: false, canRenew };
}

async function signInByActivity(settings: Readonly<Record<string, string>>): Promise<SignedIn> {
  const { signInToActivity } = await import("./activity.js");
  let session: Session | undefined;
  const host = await signInToActivity(settings, async (body) => {
    session = await post<Session>("enter/activity", body);
    return session.extra ?? {};
  });
  if (!session) throw new Error("Discord did not say who you are.");
  return fromSession(session, host);
}

/** The server binds a link to this id. It is stored before it is sent, so that a lost answer does not use the link up. */
function browserId(): string {
  const id = readStored<string>("browser", "id") ?? readStored<string>("tab", "id") ?? randomId();
  // The tab's storage may still have room when the browser's is full.
  if (!writeStored("browser", "id", id)) writeStored("tab", "id", id);
  return id;
}

async function signInByLink(link: string | undefined): Promise<SignedIn> {
  const signedIn = fromSession(await post<Session>("enter/link", { browser: browserId() }, link), {}, false);
  const { session, endsAt } = signedIn;
  writeStored("tab", "session", { session, endsAt } satisfies StoredSession);
  writeStored("tab", "link", undefined);
  return signedIn;
}

/** Gets a session in the way that fits how the page was opened: the Activity, a link, or the playground. */
export async function signIn(): Promise<SignedIn> {
  if (methods.activity && isInDiscord) return signInByActivity(methods.activity);
  const link = readStored<string>("tab", "link");
  if (link) {
    return signInByLink(link).catch((error: unknown) => {
      if (error instanceof ApiError && !error.isTemporary) writeStored("tab", "link", undefined);
      throw error;
    });
  }
  const stored = readStored<StoredSession>("tab", "session");
  if (methods.playground && (!stored || location.search)) {
    return fromSession(await post<Session>("enter/playground", Object.fromEntries(query)));
  }
  if (!stored) return signInByLink(undefined);
  // Sessions stored by version 0.3.0 have no `playerKey`. A random one keeps them apart from other players'.
  const session = { ...stored.session, playerKey: stored.session.playerKey ?? randomId() };
  return { ...stored, session, host: {}, isReload: true, canRenew: false };
}

/** Turns a refused sign-in into a 401, so that it is not mistaken for a refusal of the move being sent. */
function throwAsExpired(error: unknown): never {
  throw error instanceof ApiError && !error.isTemporary ? new ApiError(error.reason, 401) : error;
}

/** Returns a function that calls the API with this session, and renews the session if it expires. */
export function apiCallFor({ session, canRenew }: SignedIn): ApiCall {
  let { token } = session;
  return async (route, request) => {
    try {
      return await post(route, request, token);
    } catch (error) {
      if (!canRenew || !(error instanceof ApiError) || error.status !== 401) throw error;
      ({ token } = (await signIn().catch(throwAsExpired)).session);
      return post(route, request, token);
    }
  };
}
