type Tag =
  | "strong"
  | "em"
  | "u"
  | "s"
  | "code"
  | "pre"
  | "spoiler"
  | "subtext"
  | "blockquote"
  | "ul"
  | "li"
  | "h1"
  | "h2"
  | "h3";

export type MarkdownNode =
  | string
  | { tag: Tag; children: MarkdownNode[] }
  | { tag: "a"; href: string; children: MarkdownNode[] }
  | { tag: "mention"; sign: string; id: string }
  | { tag: "command"; name: string }
  | { tag: "time"; ms: number; style: string };

/** The whole match, then its groups. */
type Match = [string, string, string];
type Build = (match: Match) => MarkdownNode;
type Rule = [RegExp, Build];

const styled =
  (tag: Tag): Build =>
  ([, text]) => ({ tag, children: parseInline(text) });
const plain =
  (tag: Tag): Build =>
  ([, text]) => ({ tag, children: [text] });
const link = (href: string, children: MarkdownNode[] = [href]): MarkdownNode => ({
  tag: "a",
  href,
  children,
});

/** Tried in order at each place. `(?:\\.|[^\\])` steps over escapes, so an escaped mark closes nothing. */
const INLINE: Rule[] = [
  [/\\([^\p{L}\p{N}\s])/uy, (match) => match[1]],
  [/``(.+?)``/sy, plain("code")],
  [/`([^`]+)`/y, plain("code")],
  [/<(@&|@!?|#)(\d+)>/y, ([, sign, id]) => ({ tag: "mention", sign: sign.replace("!", ""), id })],
  [/<\/([^:<>]+):\d+>/y, ([, name]) => ({ tag: "command", name })],
  [
    /<t:(-?\d{1,12})(?::([tTdDfFR]))?>/y,
    ([, seconds, style = "f"]) => ({ tag: "time", ms: Number(seconds) * 1000, style }),
  ],
  [/\[([^[\]]+)\]\(<?(https?:\/\/[^\s)>]+)>?\)/y, ([, label, href]) => link(href, parseInline(label))],
  [/<(https?:\/\/[^\s>]+)>/y, ([, href]) => link(href)],
  [/https?:\/\/[^\s<]*[^\s<.,:;"')\]]/y, ([href]) => link(href)],
  [/\*\*((?:\\.|[^\\])+?)\*\*(?!\*)/sy, styled("strong")],
  [/__((?:\\.|[^\\])+?)__(?!_)/sy, styled("u")],
  [/\*(?=\S)((?:\\.|\*\*|[^\\*])*?(?:\\\S|\*\*|[^\\*\s]))\*(?!\*)/sy, styled("em")],
  [/\b_((?:\\.|[^\\_])+?)_\b/sy, styled("em")],
  [/~~((?:\\.|[^\\])+?)~~/sy, styled("s")],
  [/\|\|((?:\\.|[^\\])+?)\|\|/sy, styled("spoiler")],
];

/** Each takes its line's end with it, since a block breaks the line by itself. */
const BLOCKS: Rule[] = [
  [/```(?:\w*\n)?(.+?)\n?```\n?/sy, plain("pre")],
  [
    /^(#{1,3}) +(.+)\n?/my,
    ([, marks, text]) => ({ tag: `h${marks.length}` as Tag, children: parseInline(text) }),
  ],
  [/^-# +(.+)\n?/my, styled("subtext")],
  [
    /^(?:> .*\n?)+/my,
    ([lines]) => ({ tag: "blockquote", children: parseMarkdown(lines.replace(/^> /gm, "")) }),
  ],
  [
    /^(?: *[-*] +.+\n?)+/my,
    ([lines]) => ({
      tag: "ul",
      children: [...lines.matchAll(/^ *[-*] +(.+)/gm)].map((item) => styled("li")([...item] as Match)),
    }),
  ],
];

function nodeAt(text: string, index: number, rules: Rule[]): { node: MarkdownNode; length: number } {
  for (const [pattern, build] of rules) {
    pattern.lastIndex = index;
    const match = pattern.exec(text);
    if (match) return { node: build([...match] as Match), length: match[0].length };
  }
  return { node: text.charAt(index), length: 1 };
}

function parse(text: string, rules: Rule[]): MarkdownNode[] {
  const nodes: MarkdownNode[] = [];
  for (let index = 0; index < text.length; ) {
    const { node, length } = nodeAt(text, index, rules);
    if (typeof node === "string" && typeof nodes.at(-1) === "string") nodes[nodes.length - 1] += node;
    else nodes.push(node);
    index += length;
  }
  return nodes;
}

function parseInline(text: string): MarkdownNode[] {
  return parse(text, INLINE);
}

/** Reads Discord's markdown into a tree of strings and `{ tag, … }` nodes. */
export function parseMarkdown(text: string): MarkdownNode[] {
  return parse(text, [...BLOCKS, ...INLINE]);
}
