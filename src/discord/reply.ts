import {
  type APIActionRowComponent,
  type APIButtonComponent,
  type APIComponentInMessageActionRow,
  type APIEmbed,
  ButtonStyle,
  ComponentType,
} from "discord.js";
import type { Picture } from "../features/play/pictures.js";

export type Row = APIActionRowComponent<APIComponentInMessageActionRow>;

export interface ReplyFile extends Picture {
  readonly name: string;
}

/** A message as data. Views make these, and know nothing of how they are sent. */
export interface Reply {
  readonly content?: string;
  readonly embeds?: readonly APIEmbed[];
  readonly rows?: readonly Row[];
  /** `keep` leaves the files of the message that is updated. */
  readonly files?: readonly ReplyFile[] | "keep";
  /** The game on this private board, for the button that opens it in the Activity. */
  readonly gameId?: string;
  /** A second message, for the player alone. It is sent first. */
  readonly privately?: Reply;
  /** Called once Discord has taken the message. It gets the id of a public answer that was acknowledged first. */
  onSent?(publicMessageId?: string): Promise<void>;
  /** Called if Discord has taken neither the message nor its bare text. */
  onLost?(): Promise<void>;
}

/** A new message for the asker alone or for the channel, or a change to the one that was pressed. */
export type Audience = "private" | "public" | "update";

export const BUTTONS_IN_A_ROW = 5;
export const ROWS_IN_A_MESSAGE = 5;

export const ACCENT = 0xf5b93e;

/** The one button that a message suggests. */
export const MAIN = { style: ButtonStyle.Primary } as const;

type ButtonLook = Partial<{
  style: ButtonStyle.Primary | ButtonStyle.Secondary | ButtonStyle.Success | ButtonStyle.Danger;
  disabled: boolean;
}>;

export function button(id: string, label: string, look: ButtonLook = {}): APIButtonComponent {
  return { type: ComponentType.Button, custom_id: id, label, style: ButtonStyle.Secondary, ...look };
}

export function linkButton(url: string, label: string): APIButtonComponent {
  return { type: ComponentType.Button, style: ButtonStyle.Link, label, url };
}

export function row(...components: APIComponentInMessageActionRow[]): Row {
  return { type: ComponentType.ActionRow, components };
}
