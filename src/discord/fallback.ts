import { type APIEmbed, PermissionFlagsBits, type PermissionsBitField } from "discord.js";
import type { Say } from "../text/say.js";
import type { Reply, ReplyFile } from "./reply.js";
import { lines, plain, shortened } from "./text.js";

const isPicture = ({ name }: ReplyFile): boolean => /\.(png|gif)$/.test(name);

function inWords(file: ReplyFile, say: Say): string {
  return isPicture(file) ? `> ${plain(file.alt)}` : say("chat-cannot-send-file", { name: file.name });
}

function embedText({ title, description, fields = [], footer }: APIEmbed): string {
  const parts = fields.map(({ name, value }) => `**${name}**\n${value}`);
  return lines(title && `**${title}**`, description, ...parts, footer && `-# ${plain(footer.text)}`);
}

function withoutFiles({ files = [], embeds = [], ...reply }: Reply, say: Say): Reply {
  const wordy = embeds.map(({ image: _image, thumbnail: _thumbnail, ...embed }) => embed);
  return {
    ...reply,
    content: lines(reply.content, ...(files === "keep" ? [] : files.map((file) => inWords(file, say)))),
    embeds: wordy.filter((embed) => embedText(embed) !== ""),
  };
}

function withoutEmbeds({ embeds = [], ...reply }: Reply): Reply {
  return {
    ...reply,
    content: lines(reply.content || undefined, ...embeds.map((embed) => embedText(embed) || undefined)),
  };
}

/** The reply with no file and no embed: each picture gives way to its description. */
export function textOnly(reply: Reply, say: Say): Reply {
  return withoutFiles(withoutEmbeds(reply), say);
}

/** The reply as the bot may send it with these permissions. It says which are missing. */
export function fitted(reply: Reply, permissions: Readonly<PermissionsBitField>, say: Say): Reply {
  const { embeds = [], files = [] } = reply;
  const lacksEmbeds = embeds.length > 0 && !permissions.has(PermissionFlagsBits.EmbedLinks);
  const lacksFiles = files.length > 0 && !permissions.has(PermissionFlagsBits.AttachFiles);
  if (!lacksEmbeds && !lacksFiles) return reply;

  const unembedded = lacksEmbeds ? withoutEmbeds(reply) : reply;
  const allowed = lacksFiles ? withoutFiles(unembedded, say) : unembedded;
  const notice = say(lacksFiles ? (lacksEmbeds ? "chat-lack-both" : "chat-lack-files") : "chat-lack-embeds");
  return { ...allowed, content: lines(allowed.content || undefined, `-# ${notice}`) };
}

/** Text in pieces of at most this length, cut between lines or words where it can be. */
export function pieces(text: string, most: number): string[] {
  if (text.length <= most) return [text];
  const head = shortened(text, most).slice(0, -1);
  const cut = [head.lastIndexOf("\n"), head.lastIndexOf(" ")].find((at) => at > most / 2) ?? head.length;
  return [text.slice(0, cut), ...pieces(text.slice(cut).trimStart(), most)];
}
