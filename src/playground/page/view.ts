/** What the chat page and its server tell each other. It imports nothing, since both are checked against it. */

export interface Named {
  readonly id: string;
  readonly name: string;
}

/** Who acts, by name, and where: a channel's name or "dm". */
export interface Seat {
  readonly player?: string;
  readonly place?: string;
}

export type Value = string | number | boolean;
export type Values = Record<string, Value | { name: string; base64: string }>;

export interface Choice {
  readonly name: string;
  readonly value: Value;
}

export interface CommandOption {
  readonly name: string;
  readonly description: string;
  readonly type: number;
  readonly required?: boolean;
  readonly autocomplete?: boolean;
  readonly choices?: readonly Choice[];
}

export interface ShownCommand {
  readonly name: string;
  readonly description: string;
  readonly options: readonly CommandOption[];
}

export interface ShownFile {
  readonly name: string;
  readonly description?: string;
  readonly contentType: string;
  readonly bytes: number;
  readonly path: string;
}

/** Discord's fields can be left out or null. */
type Loose<T> = { readonly [Key in keyof T]?: T[Key] | null };

export type ShownEmbed = Loose<{
  title: string;
  description: string;
  color: number;
  timestamp: string;
  author: { name: string };
  footer: { text: string };
  image: { url: string };
  thumbnail: { url: string };
  fields: ({ name: string; value: string } & Loose<{ inline: boolean }>)[];
}>;

export type Caption = Loose<{ label: string; emoji: Loose<{ name: string }> }>;

export type ShownButton = Caption & { style: number } & Loose<{
    custom_id: string;
    url: string;
    disabled: boolean;
  }>;

export interface ShownSelect extends Loose<{ placeholder: string; disabled: boolean }> {
  readonly custom_id: string;
  readonly options: readonly (Caption & { value: string } & Loose<{
      description: string;
      default: boolean;
    }>)[];
}

export interface ShownMessage {
  readonly id: string;
  readonly content: string;
  readonly embeds: readonly ShownEmbed[];
  readonly components: readonly { readonly components: readonly (ShownButton | ShownSelect)[] }[];
  readonly files: readonly ShownFile[];
  readonly ephemeral: boolean;
  readonly loading: boolean;
  readonly cause?: { readonly user: Named; readonly command?: string };
  readonly createdAt: number;
}

/** All that the page draws for one player in one place. */
export interface View {
  readonly now: number;
  readonly bot: Named & { readonly ready: boolean };
  readonly hasBoard: boolean;
  readonly hasActivity: boolean;
  readonly users: readonly Named[];
  readonly channels: readonly Named[];
  readonly roles: readonly Named[];
  readonly user: Named & { readonly admin: boolean; readonly locale?: string | undefined };
  /** The languages that the bot speaks, each by one of Discord's locales. */
  readonly languages: readonly Named[];
  readonly place: string;
  /** The newest public message of each place, from which the page marks those unread. */
  readonly latest: Readonly<Record<string, string | undefined>>;
  readonly commands: readonly ShownCommand[];
  readonly messages: readonly ShownMessage[];
}

/** An Activity to open in a frame, with the query that Discord would give it. */
export interface Opening {
  readonly kind: "launch";
  readonly query: Record<string, string>;
}

export type Scene = "others" | "challenge" | "month" | "freeze";

/** Where to look after a scene, and what to make of it. */
export interface Shown {
  readonly place?: string | undefined;
  readonly news: string;
}

type Said = ShownMessage & { readonly kind: "new" | "update" };

/** What a player can do, and what comes of it. */
export interface Deeds {
  command: { given: { name: string; values: Values }; answer: Said };
  autocomplete: { given: { name: string; values: Values; focused: string; typed: string }; answer: Choice[] };
  press: { given: { messageId: string; customId: string }; answer: Said | Opening };
  select: { given: { messageId: string; customId: string; value: string }; answer: Said };
  dismiss: { given: { messageId: string }; answer: object };
  speak: { given: { locale: string }; answer: object };
  skipDay: { given: object; answer: object };
  demo: { given: { scene: Scene }; answer: Shown };
  launch: { given: object; answer: Said | Opening };
  authorize: { given: object; answer: { code: string } };
  authenticate: { given: { accessToken: string }; answer: Named };
  leaveActivity: { given: object; answer: object };
}

export type Deed = { [Type in keyof Deeds]: { type: Type } & Deeds[Type]["given"] }[keyof Deeds];
export type Ask = <D extends Deed>(deed: D) => Promise<Deeds[D["type"]]["answer"]>;
