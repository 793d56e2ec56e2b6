import { EventEmitter } from "node:events";
import { LRUCache } from "lru-cache";
import {
  type Attachment,
  applyBody,
  attach,
  blankMessage,
  type Message,
  type MessageChange,
  type Upload,
} from "./message.js";

const MIB = 1024 * 1024;
const BYTES_BESIDE_FILES = 4096;
const REMEMBERED_DELETIONS = 20_000;

function boundedMessages(maxSize: number): LRUCache<string, Message> {
  return new LRUCache({
    maxSize,
    sizeCalculation: ({ files }) => files.reduce((sum, { data }) => sum + data.length, BYTES_BESIDE_FILES),
  });
}

/** The latest snapshot of each message. When it is full, it evicts the least recently used. */
export class MessageStore extends EventEmitter<{ change: [Message]; delete: [Message] }> {
  // Separate caches, so that many private boards cannot evict public posts, or deferrals that await their response.
  readonly #public = boundedMessages(256 * MIB);
  readonly #ephemeral = boundedMessages(64 * MIB);
  readonly #placeholders = boundedMessages(64 * MIB);
  /** The messages that a user has pressed, until the bot has answered. */
  readonly #held = new Map<string, { message: Message | undefined; presses: number }>();
  /** The ids of deleted public messages, so that a late press does not bring one back. */
  readonly #deleted = new LRUCache<string, true>({ max: REMEMBERED_DELETIONS });
  readonly #usersFiles = new LRUCache<string, Attachment>({
    maxSize: 64 * MIB,
    sizeCalculation: ({ data }) => data.length + BYTES_BESIDE_FILES,
  });

  constructor(
    private readonly origin: string,
    private readonly now: () => number,
  ) {
    super();
    this.setMaxListeners(0);
  }

  get(id: string): Message | undefined {
    return (
      this.#ephemeral.get(id) ??
      this.#public.get(id) ??
      this.#placeholders.get(id) ??
      this.#held.get(id)?.message
    );
  }

  /** Keeps a pressed message available, even one that was evicted, until the returned function is called. */
  hold(message: Message): () => void {
    const latest = this.#deleted.has(message.id) ? undefined : (this.get(message.id) ?? message);
    const held = this.#held.get(message.id) ?? { message: latest, presses: 0 };
    this.#held.set(message.id, held);
    held.presses++;
    return () => {
      if (--held.presses === 0) this.#held.delete(message.id);
    };
  }

  /** Oldest first: the public ones, and the ephemeral ones of `viewerId`. */
  inChannel(channelId: string, viewerId?: string): Message[] {
    const own = viewerId ? this.#ephemeral.values() : [];
    return [...this.#public.values(), ...own, ...this.#placeholders.values()]
      .filter(
        (message) =>
          message.channelId === channelId && (!message.ephemeral || message.cause?.user.id === viewerId),
      )
      .sort((a, b) => Number(BigInt(a.id) - BigInt(b.id)));
  }

  /** Without a change, the message is a deferral's placeholder. */
  create(
    fields: Pick<Message, "channelId" | "ephemeral" | "cause" | "nonce">,
    change?: MessageChange,
  ): Message {
    const blank = blankMessage({ ...fields, createdAt: this.now() });
    return this.put(change ? applyBody(blank, change, this.#folder(blank)) : blank);
  }

  edit(old: Message, change: MessageChange): Message {
    const editedAt = old.loading ? undefined : this.now();
    return this.put({ ...applyBody(old, change, this.#folder(old)), editedAt });
  }

  put(message: Message): Message {
    this.#placeholders.delete(message.id);
    this.#cacheFor(message).set(message.id, message);
    this.emit("change", message);
    return message;
  }

  delete(message: Message): void {
    const held = this.#held.get(message.id);
    if (held) held.message = undefined;
    if (!message.ephemeral) this.#deleted.set(message.id, true);
    // The caller's snapshot may be older than the stored one, and so belong to another cache.
    for (const cache of [this.#public, this.#ephemeral, this.#placeholders]) cache.delete(message.id);
    this.emit("delete", message);
  }

  /** Hosts the file that a user gives to a command. */
  host(upload: Upload, channelId: string): Attachment {
    const file = attach(upload, `${this.origin}/ephemeral-attachments/${channelId}`);
    this.#usersFiles.set(file.id, file);
    return file;
  }

  fileAt(path: string): Attachment | undefined {
    const [, owner = "", id = ""] = /^\/(?:ephemeral-)?attachments\/(\d+)\/(\d+)\/[^/]+$/.exec(path) ?? [];
    return this.#usersFiles.get(id) ?? this.get(owner)?.files.find((file) => file.id === id);
  }

  #cacheFor({ ephemeral, loading }: Message): LRUCache<string, Message> {
    if (loading) return this.#placeholders;
    return ephemeral ? this.#ephemeral : this.#public;
  }

  #folder({ id, ephemeral }: Message): string {
    return `${this.origin}/${ephemeral ? "ephemeral-" : ""}attachments/${id}`;
  }
}
