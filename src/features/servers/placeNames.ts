import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { IANAZone } from "luxon";

/** One thing that people call a time zone. */
export interface Place {
  /** Each as `simplified` gives it. */
  readonly spellings: readonly string[];
  readonly label: string;
  readonly zone: string;
  /** How likely it is to be meant: roughly, how many people live there. */
  readonly weight: number;
  /** An abbreviation may also be written out: "Eastern Time". */
  readonly kind: "zone" | "abbreviation" | "other";
  /** For an abbreviation: the minutes ahead of UTC in winter. */
  readonly offset?: number;
  /** For an abbreviation: whether this is what it means in English. */
  readonly isUsual?: boolean;
}

type Tzdb = typeof import("@vvo/tzdb");
type City = typeof import("city-timezones")["cityMapping"][number];

// Node lists some zones under names that their cities no longer bear.
const PRESENT_NAMES: Record<string, string> = {
  "Africa/Asmera": "Africa/Asmara",
  "America/Godthab": "America/Nuuk",
  "Asia/Calcutta": "Asia/Kolkata",
  "Asia/Katmandu": "Asia/Kathmandu",
  "Asia/Rangoon": "Asia/Yangon",
  "Asia/Saigon": "Asia/Ho_Chi_Minh",
  "Atlantic/Faeroe": "Atlantic/Faroe",
  "Europe/Kiev": "Europe/Kyiv",
  "Pacific/Enderbury": "Pacific/Kanton",
  "Pacific/Ponape": "Pacific/Pohnpei",
  "Pacific/Truk": "Pacific/Chuuk",
};

/** The bot speaks English, so "PST" and "Eastern" most likely mean what they mean here. */
const ENGLISH_USAGE = ["US", "GB"];
/** The weight of a place that the city data lacks. */
const FEW_PEOPLE = 10_000;

export function simplified(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}\s_.,'’()-]/gu, "")
    .toLowerCase();
}

function place(label: string, zone: string, weight: number, names: (string | undefined)[]): Place {
  const spellings = [...new Set(names.flatMap((name) => (name ? [simplified(name)] : [])))];
  return { label, zone, weight, spellings, kind: "other" };
}

function peopleBy(
  cities: readonly City[],
  key: (city: City) => string,
): Map<string, { city: City; people: number }> {
  const sums = new Map<string, { city: City; people: number }>();
  for (const city of cities)
    sums.set(key(city), { city, people: (sums.get(key(city))?.people ?? 0) + city.pop });
  return sums;
}

function townsAndProvinces(cities: readonly City[]): Place[] {
  const towns = cities.map(
    ({ city, city_ascii, province, state_ansi, country, iso2, iso3, timezone, pop }) => {
      const wheres = ["", province, state_ansi, country, iso2, iso3].filter(
        (where) => typeof where === "string",
      );
      const label = `${city}, ${state_ansi ? province : country}`;
      return place(label, timezone, pop, [
        city,
        city.split(",")[0],
        ...wheres.map((where) => `${city_ascii} ${where}`),
      ]);
    },
  );
  const provinces = [...peopleBy(cities, ({ province, timezone }) => `${province} ${timezone}`).values()]
    .filter(({ city }) => city.province)
    .map(({ city, people }) =>
      place(`${city.province}, ${city.country}`, city.timezone, people, [city.province]),
    );
  return [...towns, ...provinces];
}

function countriesAndAbbreviations(
  zones: Tzdb["rawTimeZones"],
  cities: readonly City[],
  people: (zone: string) => number,
): Place[] {
  const [long, short] = (["long", "short"] as const).map(
    (style) => new Intl.DisplayNames("en", { type: "region", style }),
  );
  const countries = new Map(cities.map((city) => [city.iso2, city]));
  return zones.flatMap((zone) => {
    const { name, countryCode, countryName, alternativeName, abbreviation, dstAbbreviation, group } = zone;
    const weight = group.reduce((sum, member) => sum + people(member), FEW_PEOPLE);
    const { country, iso3 } = countries.get(countryCode) ?? {};
    const isUsual = ENGLISH_USAGE.includes(countryCode);
    // The tz database names one zone as the home of CET, and of a few more.
    const likelihood = weight * (isUsual ? 50 : group.includes(abbreviation) ? 20 : 1);
    const stem = alternativeName.replace(/( Standard)? Time$/, "");
    const longNames = [" Time", " Standard Time", " Daylight Time", " Summer Time"].map((end) => stem + end);
    // "Eastern", and "ET".
    const everyday = isUsual && /^[A-Z]ST$/.test(abbreviation) ? [stem, `${abbreviation[0]}T`] : [];
    const timeName = (label: string, names: string[]): Place => ({
      ...place(`${label} (${countryName})`, name, likelihood, names),
      kind: "abbreviation",
      offset: zone.rawOffsetInMinutes,
      isUsual,
    });
    return [
      place(`${countryName} (${alternativeName})`, name, weight, [
        countryName,
        country,
        iso3,
        long?.of(countryCode),
        short?.of(countryCode),
      ]),
      timeName(alternativeName, [...longNames, ...everyday]),
      ...zone.mainCities.map((city) =>
        place(`${city}, ${countryName}`, name, FEW_PEOPLE, [city, `${city} ${countryName}`]),
      ),
      ...[abbreviation, dstAbbreviation].flatMap((letters) =>
        letters ? [timeName(`${letters}, ${alternativeName}`, [letters])] : [],
      ),
    ];
  });
}

function load(): Place[] {
  const require = createRequire(import.meta.url);
  // `require` would keep the whole table for good.
  const table = readFileSync(require.resolve("city-timezones/data/cityMap.json"), "utf8");
  const cities = (JSON.parse(table) as City[]).filter(({ timezone }) => timezone);
  const { rawTimeZones } = require("@vvo/tzdb") as Tzdb;
  const inZone = peopleBy(cities, ({ timezone }) => timezone);
  const people = (zone: string): number => inZone.get(zone)?.people ?? 0;

  const listed = Intl.supportedValuesOf("timeZone").filter((name) => name !== "UTC");
  const zones = listed.map((old): Place => {
    const name = PRESENT_NAMES[old] ?? old;
    const names = [name, old].flatMap((full) => [full.slice(full.lastIndexOf("/") + 1), full]);
    return { ...place(name, name, Math.max(people(name), people(old)), names), kind: "zone" };
  });
  const utc: Place = {
    ...place("UTC", "UTC", Number.MAX_VALUE, ["UTC", "GMT", "Etc/UTC", "Etc/GMT", "Zulu"]),
    kind: "zone",
  };
  const others = [...countriesAndAbbreviations(rawTimeZones, cities, people), ...townsAndProvinces(cities)];
  // The libraries may know a zone that this Node does not.
  const unlisted = [...new Set(others.map(({ zone }) => zone))].filter((zone) => !listed.includes(zone));
  const unknown = new Set(unlisted.filter((zone) => !IANAZone.isValidZone(zone)));
  return [utc, ...zones, ...others.filter(({ zone }) => !unknown.has(zone))]
    .map((found) => ({ ...found, zone: PRESENT_NAMES[found.zone] ?? found.zone }))
    .sort((a, b) => b.weight - a.weight);
}

const KEPT_MS = 20_000;

let loaded: Place[] | undefined;
let forgetting: NodeJS.Timeout | undefined;

/** The likeliest first. They take megabytes and only /setup needs them, so they are loaded on demand, and soon forgotten. */
export function places(): readonly Place[] {
  clearTimeout(forgetting);
  forgetting = setTimeout(() => {
    loaded = undefined;
  }, KEPT_MS).unref();
  loaded ??= load();
  return loaded;
}
