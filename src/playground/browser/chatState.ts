import type {
  ActivityFrameQuery,
  ChatAction,
  ChatView,
  DemoName,
  SendAction,
  Viewer,
} from "../server/view.js";

const RETRY_MS = 300;
/** Discord takes at least this long to show new buttons. The page ignores presses for as long, to match it. */
const ROUND_TRIP_MS = 400;
const OFFLINE = "The playground does not answer. Is it still running?";

async function fetchJson<T>(path: string, options?: RequestInit): Promise<T> {
  const response = await fetch(path, options).catch(() => Promise.reject(new Error(OFFLINE)));
  const json = await response.json();
  if (!response.ok) throw new Error(json.error);
  return json;
}

/** Preloads new pictures, so that the list does not jump and an old board stays until the new one can be shown. */
function picturesLoaded({ messages }: ChatView, before: ChatView | undefined): Promise<unknown> {
  const known = new Set(before?.messages.flatMap(({ files }) => files.map(({ path }) => path)));
  const fresh = messages
    .flatMap(({ files }) => files)
    .filter(({ contentType, path }) => contentType.startsWith("image/") && !known.has(path));
  return Promise.allSettled(fresh.map(({ path }) => Object.assign(new Image(), { src: path }).decode()));
}

/** The page's state, and all its requests to the server. */
export class ChatState {
  view: ChatView | undefined;
  notice = { text: "", kind: "error" };
  activity: ActivityFrameQuery | undefined;
  /** The ids of the messages whose controls are waiting for the bot. A waiting command is "". */
  readonly busy = new Set<string>();
  /** Replaced by a new object to request a scroll: to this message, or without one, to the end of the list. */
  scrollTo: { messageId?: string } = {};
  /** Kept in the address, so that each tab can be a different player. */
  private readonly viewer: Record<string, string> = Object.fromEntries(new URLSearchParams(location.search));
  /** By player and place, the newest public message that was on screen. */
  private readonly seen = new Map<string, string | undefined>();
  private isJustPressed = false;
  private refreshes = Promise.resolve();

  constructor(private readonly redraw: () => void) {}

  connect(): void {
    const changes = new EventSource("/changes");
    changes.onopen = () => this.refreshUntilReady();
    changes.onmessage = () => this.refresh();
    changes.onerror = () => this.notify(OFFLINE);
  }

  notify(text: string, kind: "error" | "news" = "error"): void {
    this.notice = { text, kind };
    this.redraw();
  }

  readonly send: SendAction = (action) =>
    fetchJson("/act", { method: "POST", body: JSON.stringify({ ...this.viewer, ...action }) });

  /** Performs an action as the player, and shows the result. Returns whether it succeeded. */
  async act(action: ChatAction): Promise<boolean> {
    const messageId = "messageId" in action ? action.messageId : "";
    if (messageId && (this.isJustPressed || this.busy.has(messageId))) return false;
    const roundTrip = action.type === "press" && this.holdPresses();
    if (!messageId) this.scrollTo = {};
    this.busy.add(messageId);
    this.notify("");
    try {
      const answer = (await this.send(action)) as
        | ActivityFrameQuery
        | { kind?: "new" | "update"; id?: string };
      await this.refresh();
      if (answer.kind === "launch") this.activity = answer;
      if (answer.kind === "new") this.scrollTo = { messageId: answer.id };
      return true;
    } catch (error) {
      this.notify((error as Error).message);
      return false;
    } finally {
      this.redraw();
      await roundTrip;
      this.busy.delete(messageId);
      this.redraw();
    }
  }

  async runDemo(demo: DemoName): Promise<void> {
    this.busy.add("");
    this.notify("Playing…", "news");
    try {
      const { place, news } = await this.send({ type: "demo", demo });
      await this.switchViewer(place ? { place } : {});
      this.notify(news, "news");
    } catch (error) {
      this.notify((error as Error).message);
    } finally {
      this.busy.delete("");
      this.redraw();
    }
  }

  async switchViewer(change: Viewer): Promise<void> {
    Object.assign(this.viewer, change);
    history.replaceState(null, "", `?${new URLSearchParams(this.viewer)}`);
    await this.refresh();
    this.scrollTo = {};
    this.notify("");
  }

  leaveActivity(): void {
    this.activity = undefined;
    void this.act({ type: "leaveActivity" });
  }

  isUnread(place: string): boolean {
    return this.view?.latest[place] !== this.seen.get(`${this.view?.user.id} ${place}`);
  }

  private async holdPresses(): Promise<void> {
    this.isJustPressed = true;
    await new Promise((resolve) => setTimeout(resolve, ROUND_TRIP_MS));
    this.isJustPressed = false;
  }

  /** One at a time, so that an older view never replaces a newer one. */
  private refresh(): Promise<void> {
    this.refreshes = this.refreshes
      .then(async () => {
        const view = await fetchJson<ChatView>(`/view?${new URLSearchParams(this.viewer)}`);
        await picturesLoaded(view, this.view);
        this.view = view;
        this.seen.set(`${view.user.id} ${view.place}`, view.latest[view.place]);
        this.redraw();
      })
      .catch((error: Error) => this.notify(error.message));
    return this.refreshes;
  }

  private async refreshUntilReady(): Promise<void> {
    this.notify("");
    await this.refresh();
    if (!this.view?.bot.ready) setTimeout(() => this.refreshUntilReady(), RETRY_MS);
  }
}

/** The props of most components of the page. */
export interface ChatProps {
  readonly chat: ChatState;
  readonly view: ChatView;
}
