import type { PuzzleFile } from "../puzzleFile.js";
import { badValue, checkLimit, quoted } from "./error.js";
import { MAX_COLOUR_NAME_LENGTH, type PuzzleLimits } from "./limits.js";
import {
  isMapping,
  keyword,
  type Mapping,
  readCount,
  readFields,
  readList,
  readName,
  required,
  type Value,
} from "./value.js";

const KEYS = ["colour", "height"] as const;
/** A line that does not end in a height was only wrapped. */
const BETWEEN_STACKS = /[,;]|\n(?<=\d *\n)/;
const EXAMPLES = `such as ["red", 4] or "red 4"`;

export function readStacks(value: Value, limits: PuzzleLimits): PuzzleFile["stacks"] {
  const written = readList("stacks", value, BETWEEN_STACKS);
  if (written.length === 0) throw badValue("stacks", `there must be at least one, ${EXAMPLES}`);
  checkLimit("stacks", written.length, limits.stacks, "stacks");
  const stacks = written.map((stack, index) => readStack(`stack ${index + 1}`, stack));
  checkLimit("stacks", new Set(stacks.map(([colour]) => colour)).size, limits.colours, "colours");
  return stacks;
}

function readStack(place: string, value: Value): [colour: string, height: number] {
  const parts =
    typeof value === "string" ? textParts(place, value) : isMapping(value) ? keyedParts(place, value) : value;
  if (parts?.length !== 2) throw badValue(place, `must be a colour and a height, ${EXAMPLES}`);
  const colour = readColour(place, parts[0]);
  return [colour, readCount(place, "the height", parts[1])];
}

function readColour(place: string, value: Value | undefined): string {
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
    throw badValue(place, `${quoted(text.trim())} may be several stacks; write each one apart, ${EXAMPLES}`);
  }
  return [name.join(" "), ...words.slice(-1)];
}

/** `{ "colour": "red", "height": 4 }`, or `red: 4`. */
function keyedParts(place: string, mapping: Mapping): Value[] {
  const [only, ...others] = mapping.entries;
  if (only && others.length === 0 && ![...KEYS, "color"].includes(keyword(only[0]))) return only;
  const { colour, height } = readFields(place, mapping, KEYS);
  return [required(place, "colour", colour), required(place, "height", height)];
}
