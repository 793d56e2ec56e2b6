import { extname } from "node:path";
import { ComponentType } from "discord.js";
import type { InstallOwners } from "./installs.js";
import {
  type ActionRow,
  type AllowedMentions,
  type ButtonComponent,
  type Embed,
  embedTexts,
  type MessageBody,
  type SelectComponent,
} from "./messageRules.js";
import { invalidField, restError } from "./restError.js";
import { snowflake } from "./snowflake.js";
import type { User } from "./world.js";

export interface Upload {
  readonly name: string;
  readonly data: Buffer;
}

/** A request's files, by the n of their `files[n]`. */
export type UploadedFiles = ReadonlyMap<string, Upload>;

export interface Attachment extends Upload {
  readonly id: string;
  readonly contentType: string;
  /** The alt text. */
  readonly description?: string;
  readonly url: string;
}

/** A snapshot of one of the bot's messages. An edit makes a new snapshot, so an old one stays as the user saw it. */
export interface Message {
  readonly id: string;
  readonly channelId: string;
  readonly content: string;
  readonly embeds: readonly Embed[];
  readonly components: readonly ActionRow[];
  readonly files: readonly Attachment[];
  /** As the latest request sent it. */
  readonly allowedMentions?: AllowedMentions;
  /** The ids of the roles that it mentions, as of the latest request that had `content`. */
  readonly mentionRoles: string[];
  readonly ephemeral: boolean;
  /** Deferred, and shown as "thinking". */
  readonly loading: boolean;
  readonly cause?: {
    readonly interactionId: string;
    readonly user: User;
    readonly command?: string;
    readonly owners: InstallOwners;
  };
  readonly nonce?: string;
  readonly createdAt: number;
  readonly editedAt?: number;
  /** The content and the embeds' text, a line each. */
  readonly text: string;
  readonly buttons: readonly ButtonComponent[];
  readonly selects: readonly SelectComponent[];
}

const CONTENT_TYPES: Record<string, string> = {
  ".png": "image/png",
  ".gif": "image/gif",
  ".json": "application/json; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
};

/** `folder` is the address under which the file can be downloaded. */
export function attach({ name, data }: Upload, folder: string, description?: string): Attachment {
  const id = snowflake();
  const contentType = CONTENT_TYPES[extname(name).toLowerCase()] ?? "application/octet-stream";
  return { id, name, data, description, contentType, url: `${folder}/${id}/${encodeURIComponent(name)}` };
}

export function blankMessage(
  fields: Pick<Message, "channelId" | "ephemeral" | "createdAt" | "cause" | "nonce">,
): Message {
  const nothing = { content: "", text: "", embeds: [], components: [], files: [], buttons: [], selects: [] };
  return { id: snowflake(), loading: true, mentionRoles: [], ...nothing, ...fields };
}

/** New files are added to the old ones, unless `attachments` lists those to keep. */
function filesAfter(old: Message, body: MessageBody, uploads: UploadedFiles, folder: string): Attachment[] {
  const listed = body.attachments;
  const stray =
    listed?.findIndex(({ id }) => !uploads.has(id) && !old.files.some((file) => file.id === id)) ?? -1;
  if (stray >= 0)
    throw invalidField(["attachments", stray], "ATTACHMENT_NOT_FOUND", "Attachment data not found");

  const kept =
    listed === undefined ? old.files : old.files.filter((file) => listed?.some(({ id }) => id === file.id));
  const added = [...uploads].map(([index, { name, data }]) => {
    const entry = listed?.find(({ id }) => id === index);
    return attach({ name: entry?.filename ?? name, data }, folder, entry?.description ?? undefined);
  });
  if (kept.length + added.length > 10) {
    throw invalidField(["attachments"], "BASE_TYPE_MAX_LENGTH", "Must be 10 or fewer in length.");
  }
  return [...kept, ...added];
}

// Stricter than Discord, which shows the embed without its picture.
function checkPictures(embeds: readonly Embed[], files: readonly Attachment[]): void {
  for (const [index, { image, thumbnail }] of embeds.entries()) {
    for (const url of [image?.url, thumbnail?.url]) {
      if (!url?.startsWith("attachment://") || files.some(({ name }) => url === `attachment://${name}`))
        continue;
      throw invalidField(
        ["embeds", index],
        "ATTACHMENT_NOT_FOUND",
        `${url} is not among the message's files`,
      );
    }
  }
}

/** What a request asks to have in a message. */
export interface MessageChange extends MessageBody {
  readonly uploads?: UploadedFiles;
  /** Without them, the old ones stay. */
  readonly mentionRoles?: string[];
}

/** A field that the body leaves out stays; null clears it. Throws `RestError`. */
export function applyBody(old: Message, body: MessageChange, folder: string): Message {
  const { uploads = new Map(), mentionRoles = old.mentionRoles } = body;
  const content = body.content === undefined ? old.content : (body.content?.trim() ?? "");
  const embeds = body.embeds === undefined ? old.embeds : (body.embeds ?? []);
  const components = body.components === undefined ? old.components : (body.components ?? []);
  const files = filesAfter(old, body, uploads, folder);
  if (!content && embeds.length + components.length + files.length === 0) throw restError("emptyMessage");
  checkPictures(embeds, files);

  const controls = components.flatMap((row) => row.components);
  return {
    ...old,
    content,
    embeds,
    components,
    files,
    allowedMentions: body.allowed_mentions ?? undefined,
    mentionRoles,
    loading: false,
    text: [content, ...embeds.flatMap(embedTexts)].filter(Boolean).join("\n"),
    buttons: controls.filter((control) => control.type === ComponentType.Button),
    selects: controls.filter((control) => control.type === ComponentType.StringSelect),
  };
}
