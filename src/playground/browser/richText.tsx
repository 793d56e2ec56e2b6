import { parse } from "discord-markdown-parser";
import { type ComponentChild, h, type VNode } from "preact";
import type { ChatView } from "../server/view.js";

/** The parser's nodes, which it does not type itself. */
type MarkdownNode =
  | { type: keyof typeof TAGS | "spoiler" | "subtext"; content: MarkdownNode[] }
  | { type: "heading"; level: number; content: MarkdownNode[] }
  | { type: "link" | "url" | "autolink"; target: string; content: MarkdownNode[] }
  | { type: "text" | "inlineCode" | "codeBlock"; content: string }
  | { type: "user" | "role" | "channel"; id: string }
  | { type: "slashCommand"; fullName: string }
  | { type: "timestamp"; timestamp: string; format?: string }
  | { type: "twemoji" | "emoji"; name: string }
  | { type: "everyone" | "here" | "guildNavigation" | "br" | "newline" };

const TAGS = { strong: "strong", em: "em", underline: "u", strikethrough: "s", blockQuote: "blockquote" };
const TIME_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  t: { timeStyle: "short" },
  T: { timeStyle: "medium" },
  d: { dateStyle: "short" },
  D: { dateStyle: "long" },
  f: { dateStyle: "long", timeStyle: "short" },
  F: { dateStyle: "full", timeStyle: "short" },
};
const UNITS: [Intl.RelativeTimeFormatUnit, seconds: number][] = [
  ["year", 31_536_000],
  ["month", 2_592_000],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
];

/** `style` is one of Discord's letters. */
export function formatTime(ms: number, style: string, now = Date.now()): string {
  if (style !== "R") return new Date(ms).toLocaleString(undefined, TIME_STYLES[style]);
  const seconds = (ms - now) / 1000;
  const [unit, size] = UNITS.find(([, size]) => Math.abs(seconds) >= size) ?? ["second", 1];
  return new Intl.RelativeTimeFormat().format(Math.round(seconds / size), unit);
}

function mention(sign: string, id: string, known: readonly { id: string; name: string }[]): VNode {
  return <span class="mention">{sign + (known.find((one) => one.id === id)?.name ?? "unknown")}</span>;
}

function draw(node: MarkdownNode, view: ChatView): ComponentChild {
  const content = "content" in node ? node.content : [];
  const children = typeof content === "string" ? content : content.map((child) => draw(child, view));
  switch (node.type) {
    case "br":
    case "newline":
      return "\n";
    case "twemoji":
    case "emoji":
      return node.name;
    case "inlineCode":
      return <code>{children}</code>;
    case "codeBlock":
      return <pre>{children}</pre>;
    case "heading":
      return h(`h${node.level}`, {}, children);
    case "user":
      return mention("@", node.id, [...view.users, view.bot]);
    case "role":
      return mention("@", node.id, view.roles);
    case "channel":
      return mention("#", node.id, view.channels);
    case "everyone":
    case "here":
    case "guildNavigation":
      return <span class="mention">@{node.type}</span>;
    case "slashCommand":
      return <span class="mention">/{node.fullName}</span>;
    case "timestamp": {
      const ms = Number(node.timestamp) * 1000;
      return (
        <span class="timestamp" title={formatTime(ms, "F")}>
          {formatTime(ms, node.format ?? "f", view.now)}
        </span>
      );
    }
    case "spoiler":
      return h("span", { class: "spoiler", tabIndex: 0 }, children);
    case "subtext":
      return <div class="subtext">{children}</div>;
    case "link":
    case "url":
    case "autolink":
      // The parser takes any address, also one that runs a script.
      if (!/^https?:/.test(node.target)) return children;
      return (
        <a href={node.target} target="_blank" rel="noreferrer">
          {children}
        </a>
      );
    case "text":
      return children;
    default:
      return h(TAGS[node.type], {}, children);
  }
}

export function RichText({
  text,
  view,
  className = "",
}: {
  text: string;
  view: ChatView;
  className?: string;
}): VNode {
  const nodes = parse(text, "extended") as MarkdownNode[];
  return <div class={`markdown ${className}`}>{nodes.map((node) => draw(node, view))}</div>;
}
