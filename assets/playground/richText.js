import { element } from "./dom.js";
import { parseMarkdown } from "./markdown.js";

const TIME_STYLES = {
  t: { timeStyle: "short" },
  T: { timeStyle: "medium" },
  d: { dateStyle: "short" },
  D: { dateStyle: "long" },
  f: { dateStyle: "long", timeStyle: "short" },
  F: { dateStyle: "full", timeStyle: "short" },
};
const UNIT_SECONDS = { year: 31_536_000, month: 2_592_000, day: 86_400, hour: 3600, minute: 60 };

export function formatTime(ms, style, now) {
  if (style !== "R") return new Date(ms).toLocaleString(undefined, TIME_STYLES[style]);
  const seconds = (ms - now) / 1000;
  const [unit, size] = Object.entries(UNIT_SECONDS).find(([, size]) => Math.abs(seconds) >= size) ?? [
    "second",
    1,
  ];
  return new Intl.RelativeTimeFormat().format(Math.round(seconds / size), unit);
}

function mentionText({ sign, id }, view) {
  const known = { "@": [...view.users, view.bot], "@&": view.roles, "#": view.channels }[sign];
  return sign[0] + (known.find((one) => one.id === id)?.name ?? "unknown");
}

function draw(node, view) {
  if (typeof node === "string") return node;
  const children = node.children?.map((child) => draw(child, view));
  switch (node.tag) {
    case "mention":
      return element("span", { className: "mention" }, mentionText(node, view));
    case "command":
      return element("span", { className: "mention" }, `/${node.name}`);
    case "time":
      return element(
        "span",
        { className: "timestamp", title: formatTime(node.ms, "F") },
        formatTime(node.ms, node.style, view.now),
      );
    case "spoiler":
      return element("span", { className: "spoiler", tabIndex: 0 }, children);
    case "subtext":
      return element("div", { className: "subtext" }, children);
    case "a":
      return element("a", { href: node.href, target: "_blank", rel: "noreferrer" }, children);
    default:
      return element(node.tag, {}, children);
  }
}

export function richText(text, view, className = "") {
  const nodes = parseMarkdown(text).map((node) => draw(node, view));
  return element("div", { className: `markdown ${className}` }, nodes);
}
