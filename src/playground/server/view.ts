/** The types that the chat page and its server share. It imports nothing, since both builds include it. */

export interface IdAndName {
  readonly id: string;
  readonly name: string;
}

export interface ShownRole extends IdAndName {
  /** The names of the members who hold it. */
  readonly holders: readonly string[];
}

/** Who acts, by name, and where: a channel's name or "dm". */
export interface Viewer {
  readonly player?: string;
  readonly place?: string;
}

export type OptionScalar = string | number | boolean;
export type CommandValues = Record<string, OptionScalar | { name: string; base64: string }>;

export interface ShownChoice {
  readonly name: string;
  readonly value: OptionScalar;
}

export interface CommandOption {
  readonly name: string;
  readonly description: string;
  readonly type: number;
  readonly required?: boolean;
  readonly autocomplete?: boolean;
  readonly choices?: readonly ShownChoice[];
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

export type ComponentLabel = Loose<{ label: string; emoji: Loose<{ name: string }> }>;

export type ShownButton = ComponentLabel & { style: number } & Loose<{
    custom_id: string;
    url: string;
    disabled: boolean;
  }>;

export interface ShownSelect extends Loose<{ placeholder: string; disabled: boolean }> {
  readonly custom_id: string;
  readonly options: readonly (ComponentLabel & { value: string } & Loose<{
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
  readonly cause?: { readonly user: IdAndName; readonly command?: string };
  readonly createdAt: number;
}

/** All that the page draws for one player in one place. */
export interface ChatView {
  readonly now: number;
  readonly bot: IdAndName & { readonly ready: boolean };
  readonly hasBoard: boolean;
  readonly hasActivity: boolean;
  readonly users: readonly IdAndName[];
  readonly channels: readonly IdAndName[];
  readonly roles: readonly ShownRole[];
  readonly user: IdAndName & { readonly admin: boolean; readonly locale?: string | undefined };
  /** The languages that the bot speaks, each by one of Discord's locales. */
  readonly languages: readonly IdAndName[];
  readonly place: string;
  /** The newest public message of each place, from which the page marks those unread. */
  readonly latest: Readonly<Record<string, string | undefined>>;
  readonly commands: readonly ShownCommand[];
  readonly messages: readonly ShownMessage[];
}

/** An Activity to open in a frame, with the query that Discord would give it. */
export interface ActivityFrameQuery {
  readonly kind: "launch";
  readonly query: Record<string, string>;
}

export type DemoName = "others" | "challenge" | "month" | "freeze";

/** The channel to switch to after a demo, and the message to show. */
export interface DemoResult {
  readonly place?: string | undefined;
  readonly news: string;
}

type ShownReply = ShownMessage & { readonly kind: "new" | "update" };

/** The actions that the page can send, each with its response. */
interface ChatActions {
  command: { given: { name: string; values: CommandValues }; answer: ShownReply };
  autocomplete: {
    given: { name: string; values: CommandValues; focused: string; typed: string };
    answer: ShownChoice[];
  };
  press: { given: { messageId: string; customId: string }; answer: ShownReply | ActivityFrameQuery };
  select: { given: { messageId: string; customId: string; value: string }; answer: ShownReply };
  dismiss: { given: { messageId: string }; answer: object };
  speak: { given: { locale: string }; answer: object };
  skipDay: { given: object; answer: object };
  demo: { given: { demo: DemoName }; answer: DemoResult };
  launch: { given: object; answer: ShownReply | ActivityFrameQuery };
  authorize: { given: object; answer: { code: string } };
  authenticate: { given: { accessToken: string }; answer: IdAndName };
  leaveActivity: { given: object; answer: object };
}

export type ChatAction = {
  [Type in keyof ChatActions]: { type: Type } & ChatActions[Type]["given"];
}[keyof ChatActions];
export type SendAction = <D extends ChatAction>(action: D) => Promise<ChatActions[D["type"]]["answer"]>;
