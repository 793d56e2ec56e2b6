import { type ComponentChild, h, type VNode } from "preact";
import type { View } from "../page/view.js";
import { type MarkdownNode, parseMarkdown } from "./markdown.js";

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

function mentionText(sign: string, id: string, { users, bot, roles, channels }: View): string {
  const known = sign === "#" ? channels : sign === "@&" ? roles : [...users, bot];
  return sign[0] + (known.find((one) => one.id === id)?.name ?? "unknown");
}

function draw(node: MarkdownNode, view: View): ComponentChild {
  if (typeof node === "string") return node;
  const children = "children" in node ? node.children.map((child) => draw(child, view)) : [];
  switch (node.tag) {
    case "mention":
      return <span class="mention">{mentionText(node.sign, node.id, view)}</span>;
    case "command":
      return <span class="mention">/{node.name}</span>;
    case "time":
      return (
        <span class="timestamp" title={formatTime(node.ms, "F")}>
          {formatTime(node.ms, node.style, view.now)}
        </span>
      );
    case "spoiler":
      return h("span", { class: "spoiler", tabIndex: 0 }, children);
    case "subtext":
      return <div class="subtext">{children}</div>;
    case "a":
      return (
        <a href={node.href} target="_blank" rel="noreferrer">
          {children}
        </a>
      );
    default:
      return h(node.tag, {}, children);
  }
}

export function RichText({ text, view, look = "" }: { text: string; view: View; look?: string }): VNode {
  return <div class={`markdown ${look}`}>{parseMarkdown(text).map((node) => draw(node, view))}</div>;
}
