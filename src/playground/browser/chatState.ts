import type { Ask, Deed, Opening, Scene, Seat, View } from "../page/view.js";

const RETRY_MS = 300;
/** Discord takes at least this long to show new buttons, so there a double tap lands on the old ones. */
const ROUND_TRIP_MS = 400;
const OFFLINE = "The playground does not answer. Is it still running?";

async function fetchJson<T>(path: string, options?: RequestInit): Promise<T> {
  const response = await fetch(path, options).catch(() => Promise.reject(new Error(OFFLINE)));
  const json = await response.json();
  if (!response.ok) throw new Error(json.error);
  return json;
}

/** So that the list never jumps, and an old board stays until the new one can be shown. */
function picturesLoaded({ messages }: View, before: View | undefined): Promise<unknown> {
  const known = new Set(before?.messages.flatMap(({ files }) => files.map(({ path }) => path)));
  const fresh = messages
    .flatMap(({ files }) => files)
    .filter(({ contentType, path }) => contentType.startsWith("image/") && !known.has(path));
  return Promise.allSettled(fresh.map(({ path }) => Object.assign(new Image(), { src: path }).decode()));
}

/** What the page shows, and all its talk with the server. */
export class ChatState {
  view: View | undefined;
  notice = { text: "", kind: "error" };
  activity: Opening | undefined;
  /** The messages whose controls wait for the bot. A command that waits is "". */
  readonly busy = new Set<string>();
  /** A new object each time that the list is to scroll: to this message, or without one, to its end. */
  scrollTo: { messageId?: string } = {};
  /** It lives in the address, so that each tab can be another player. */
  private readonly seat: Record<string, string> = Object.fromEntries(new URLSearchParams(location.search));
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

  readonly ask: Ask = (deed) =>
    fetchJson("/act", { method: "POST", body: JSON.stringify({ ...this.seat, ...deed }) });

  /** Does something as the player, and shows what came of it. Gives whether it succeeded. */
  async act(deed: Deed): Promise<boolean> {
    const messageId = "messageId" in deed ? deed.messageId : "";
    if (messageId && (this.isJustPressed || this.busy.has(messageId))) return false;
    const roundTrip = deed.type === "press" && this.holdPresses();
    if (!messageId) this.scrollTo = {};
    this.busy.add(messageId);
    this.notify("");
    try {
      const answer = (await this.ask(deed)) as Opening | { kind?: "new" | "update"; id?: string };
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

  async showScene(scene: Scene): Promise<void> {
    this.busy.add("");
    this.notify("Playing…", "news");
    try {
      const { place, news } = await this.ask({ type: "demo", scene });
      await this.sit(place ? { place } : {});
      this.notify(news, "news");
    } catch (error) {
      this.notify((error as Error).message);
    } finally {
      this.busy.delete("");
      this.redraw();
    }
  }

  async sit(change: Seat): Promise<void> {
    Object.assign(this.seat, change);
    history.replaceState(null, "", `?${new URLSearchParams(this.seat)}`);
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
        const view = await fetchJson<View>(`/view?${new URLSearchParams(this.seat)}`);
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

/** What most parts of the page are drawn from. */
export interface ChatProps {
  readonly chat: ChatState;
  readonly view: View;
}
