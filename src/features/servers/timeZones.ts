import { FixedOffsetZone, IANAZone } from "luxon";
import { type Place, places, simplified } from "./placeNames.js";

/** The label ends with the zone, so that `findTimeZone` takes it too. */
export interface ZoneChoice {
  readonly label: string;
  readonly zone: string;
}

const BEFORE_ZONE = " · ";
const LONGEST_LABEL = 100;
/** A meaning must be this much likelier than each other to be taken without asking. */
const CLEAR_LEAD = 20;
const WELL_KNOWN = 1_000_000;
const OFFSET = /^(?:utc|gmt)?([+-])(\d\d?)(?::?([0-5]\d)|[.,](25|5|50|75))?h?$/;
const WESTMOST_MINUTES = -12 * 60;
const EASTMOST_MINUTES = 14 * 60;

function choiceOf({ label, zone, kind }: Place): ZoneChoice {
  const ending = BEFORE_ZONE + zone;
  return { label: kind === "zone" ? zone : label.slice(0, LONGEST_LABEL - ending.length) + ending, zone };
}

/** `UTC+2`, `GMT -3`, `+05:30` or `utc+5.5`. */
function fixedOffset(text: string): string | undefined {
  const tidied = text
    .normalize("NFKC")
    .replace(/[−–—]/g, "-")
    .replace(/[\s()]/g, "")
    .toLowerCase();
  const [, sign, hours, minutes, fraction = 0] = OFFSET.exec(tidied) ?? [];
  const offset = Number(`${sign}1`) * (Number(`${hours}.${fraction}`) * 60 + Number(minutes ?? 0));
  const exists = offset >= WESTMOST_MINUTES && offset <= EASTMOST_MINUTES && offset % 15 === 0;
  return exists ? FixedOffsetZone.instance(offset || 0).name : undefined;
}

/** Places whose clocks agree in winter and in summer are one meaning. */
function clockOf({ zone, offset }: Place): string {
  const year = new Date().getUTCFullYear();
  return String(offset ?? [0, 6].map((month) => IANAZone.create(zone).offset(Date.UTC(year, month, 15))));
}

/** The likeliest place for each clock that the text can name, the likeliest first. */
function placesNamed(text: string): Place[] {
  const wanted = simplified(text);
  const all = places().filter(({ spellings }) => spellings.includes(wanted));
  const kind = (["zone", "abbreviation"] as const).find((some) => all.some((found) => found.kind === some));
  const byClock = new Map<string, Place>();
  for (const found of kind ? all.filter((some) => some.kind === kind) : all) {
    const clock = clockOf(found);
    if (!byClock.has(clock)) byClock.set(clock, found);
  }
  return [...byClock.values()];
}

function isClear([first, second]: readonly Place[]): boolean {
  if (!first || !second || first.kind === "zone") return true;
  // Of two meanings of an abbreviation, the more populous is not thereby the one meant.
  if (first.kind === "abbreviation" && !first.isUsual) return false;
  return first.weight >= CLEAR_LEAD * second.weight;
}

/** Takes a zone, a city, a province, a country, an abbreviation, an offset or a label, unless it is ambiguous. */
export function findTimeZone(text: string): string | undefined {
  const name = text.split(BEFORE_ZONE).at(-1)?.trim() ?? "";
  const offset = fixedOffset(name);
  if (offset) return offset;
  const named = placesNamed(name);
  if (named.length > 0) return isClear(named) ? named[0]?.zone : undefined;
  // Etc/GMT+2 lies west of Greenwich, which nobody expects, so it is not taken.
  return /^(?!etc\/)[a-z]+\/[a-z_/-]+$/i.test(name) && IANAZone.isValidZone(name) ? name : undefined;
}

/** What an ambiguous text could mean, the likeliest first. */
export function meaningsOf(text: string): ZoneChoice[] {
  return placesNamed(text).map(choiceOf);
}

/** One for each zone: first what the text names, then what begins with it, then the zones that contain it. */
export function timeZoneChoices(text: string): ZoneChoice[] {
  const wanted = simplified(text);
  const named = fixedOffset(text) ? [] : placesNamed(text);
  const written = named.length === 0 && findTimeZone(text);
  if (written) return [{ label: written, zone: written }];
  const zones = places().filter(({ kind }) => kind === "zone");
  const beginning = wanted
    ? places().filter(({ spellings }) => spellings.some((name) => name.startsWith(wanted)))
    : [];
  const exact = beginning.filter(({ spellings }) => spellings.includes(wanted));
  const containing = zones.filter(({ spellings }) => spellings.some((name) => name.includes(wanted)));
  // "India" is a whole name, so Indianapolis is no help. "San" is one too, but more likely a beginning.
  const [first] = named;
  const isWhole =
    first &&
    (first.kind === "abbreviation" ? wanted.length > 2 : wanted.length > 3 && first.weight > WELL_KNOWN);
  const further = isWhole ? exact.filter(({ kind }) => kind === first.kind) : beginning;
  const found = further.length > 0 ? [...named, ...further] : containing;
  const byZone = new Map<string, ZoneChoice>();
  for (const some of found) if (!byZone.has(some.zone)) byZone.set(some.zone, choiceOf(some));
  return [...byZone.values()];
}
