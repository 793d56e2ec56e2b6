import { MOST_LAYERS } from "../rules/puzzle.js";
import { badValue, checkLimit, quoted } from "./error.js";
import { MAX_COLOUR_NAME_LENGTH, type PuzzleLimits } from "./limits.js";
import { type FileLayer, type FileStack, fileLayers } from "./puzzleFile.js";
import {
  closestWord,
  isCommentKey,
  isMapping,
  keyword,
  type Mapping,
  type ParsedValue,
  readCount,
  readFields,
  readList,
  readName,
  required,
  wholeNumber,
} from "./value.js";

const KEYS = ["colour", "height"] as const;
/** A line break separates stacks only after a height, and not before "on". Any other is a long stack that was wrapped. */
export const BETWEEN_STACKS = /[,;]|\n(?<=\d *\n)(?! *on +\D)/i;
/** "on" separates layers only after a height, so that a colour may still be called "black on white". */
const BETWEEN_LAYERS = /(?<=[\d０-９])(?:,?\s+(?:on\s+top\s+of|on|ｏｎ|over)(?:\s+|$))/i;
const EXAMPLES = `such as ["red", 4] or "red 4"`;
const LAYERED_EXAMPLE = `"red 3 on blue 3"`;

export function readStacks(value: ParsedValue, limits: PuzzleLimits): FileStack[] {
  const written = readList("stacks", value, BETWEEN_STACKS);
  if (written.length === 0) throw badValue("stacks", `there must be at least one, ${EXAMPLES}`);
  checkLimit("stacks", written.length, limits.stacks, "stacks");
  const stacks = written.map((stack, index) => readStack(`stack ${index + 1}`, stack));
  const colours = coloursIn(stacks);
  checkLimit("stacks", colours.size, limits.colours, "colours");
  stacks.forEach((stack, index) => {
    if (typeof written[index] === "string") checkNoHeightIsMissing(`stack ${index + 1}`, stack, colours);
  });
  return stacks;
}

export function coloursIn(stacks: readonly FileStack[]): Set<string> {
  return new Set(stacks.flatMap(fileLayers).map(([colour]) => colour));
}

/** "red on blue 3" would be one colour with a long name. If the puzzle also has red or blue, a height was forgotten. */
export function checkNoHeightIsMissing(place: string, stack: FileStack, colours: ReadonlySet<string>): void {
  for (const [name] of fileLayers(stack)) {
    const parts = name.split(/(?:^| )on /);
    if (parts.length > 1 && parts.some((part) => colours.has(part))) {
      throw badValue(place, `each layer of ${quoted(name)} needs a height, as in ${LAYERED_EXAMPLE}`);
    }
  }
}

export function readStack(place: string, value: ParsedValue): FileStack {
  const listed = isMapping(value) ? listedLayers(place, value) : undefined;
  const written = (listed ?? [value]).flatMap((item): ParsedValue[] =>
    typeof item === "string" ? item.split(BETWEEN_LAYERS) : [item],
  );
  if (!listed && written.length === 1) return readLayer(place, value);
  if (written.length === 0) throw badValue(place, `there must be at least one layer, ${EXAMPLES}`);
  const layers = written.map((layer, index) => readLayer(`${place}, layer ${index + 1}`, layer));
  const distinct = layers.filter(([colour], index) => colour !== layers[index - 1]?.[0]);
  checkLimit(place, distinct.length, MOST_LAYERS, "layers");
  return { layers };
}

/** Undefined for a solid stack, even one such as `layers: 4` whose colour has that name. */
function listedLayers(place: string, mapping: Mapping): ParsedValue[] | undefined {
  const holdsLayers = ([key, value]: Mapping["entries"][number]): boolean =>
    closestWord(keyword(key), ["layers"]) !== undefined && wholeNumber(value) === undefined;
  if (!mapping.entries.some(holdsLayers)) return undefined;
  const { layers } = readFields(place, mapping, ["layers"]);
  return readList(`${place}, layers`, layers, BETWEEN_STACKS);
}

function readLayer(place: string, value: ParsedValue): FileLayer {
  const parts =
    typeof value === "string" ? textParts(place, value) : isMapping(value) ? keyedParts(place, value) : value;
  if (Array.isArray(value) && value.length > 1 && value.every(looksLikeLayer)) {
    throw badValue(place, `this may be several stacks or one; write layers as ${LAYERED_EXAMPLE}`);
  }
  if (parts?.length !== 2) throw badValue(place, `must be a colour and a height, ${EXAMPLES}`);
  const colour = readColour(place, parts[0]);
  return [colour, readCount(place, "the height", parts[1])];
}

function looksLikeLayer(value: ParsedValue): boolean {
  return typeof value === "string" ? /\p{L} \d/u.test(value) : value !== null;
}

function readColour(place: string, value: ParsedValue | undefined): string {
  const name = readName(
    place,
    "the colour",
    typeof value === "string" ? keyword(value) : value,
    MAX_COLOUR_NAME_LENGTH,
  );
  if (name === "") throw badValue(place, "the colour has no name");
  return name.toLowerCase();
}

/** The last word is the height, as a colour's name may have several. */
function textParts(place: string, text: string): string[] {
  const words = text
    .trim()
    .split(/\s+|[,:](?!\d{3}\b)\s*/)
    .filter((word) => word !== "");
  if (words.length < 2) return words;
  const name = words.slice(0, -1);
  if (name.slice(1).some((word) => /^\d+;?$/.test(word))) {
    const advice = `write each one apart, or layers as ${LAYERED_EXAMPLE}`;
    throw badValue(place, `${quoted(text.trim())} may be several stacks; ${advice}`);
  }
  return [name.join(" "), ...words.slice(-1)];
}

/** `{ "colour": "red", "height": 4 }`, or `red: 4`. */
function keyedParts(place: string, mapping: Mapping): ParsedValue[] {
  const [only, ...others] = mapping.entries;
  if (only && others.length === 0 && ![...KEYS, "color"].includes(keyword(only[0]))) return only;
  const entries = mapping.entries.filter(([key]) => !isCommentKey(key));
  if (entries.length > 1 && entries.every(([key, value]) => !isLayerKey(key) && wholeNumber(value))) {
    throw badValue(place, `keys have no order; write layers from the top down, as in ${LAYERED_EXAMPLE}`);
  }
  const { colour, height } = readFields(place, mapping, KEYS);
  return [required(place, "colour", colour), required(place, "height", height)];
}

function isLayerKey(key: string): boolean {
  return closestWord(keyword(key), KEYS) !== undefined;
}
