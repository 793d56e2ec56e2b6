import { IANAZone } from "luxon";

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

function simplified(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\p{M}\s_.'-]/gu, "")
    .toLowerCase();
}

const ZONES = [...new Set(["UTC", ...Intl.supportedValuesOf("timeZone")])].map((listed) => {
  const name = PRESENT_NAMES[listed] ?? listed;
  const spellings = [name, listed].flatMap((full) => [full.slice(full.lastIndexOf("/") + 1), full]);
  return { name, spellings: spellings.map(simplified) };
});

/** Takes `Europe/Berlin`, `berlin` or `los angeles`. */
export function findTimeZone(text: string): string | undefined {
  const wanted = simplified(text);
  const listed = ZONES.find(({ spellings }) => spellings.includes(wanted));
  if (listed) return listed.name;
  // Abbreviations such as IST are ambiguous, and Etc/GMT+2 lies west of Greenwich: neither is taken.
  const name = text.trim();
  return /^(?!etc\/)[a-z]+\/[a-z_/-]+$/i.test(name) && IANAZone.isValidZone(name) ? name : undefined;
}

/** Zones whose city begins with the text come first. */
export function suggestTimeZones(text: string): string[] {
  const wanted = simplified(text);
  const beginning = ZONES.filter(({ spellings }) => spellings.some((name) => name.startsWith(wanted)));
  const containing = ZONES.filter(({ spellings }) => spellings.some((name) => name.includes(wanted)));
  return [...new Set([...beginning, ...containing])].map(({ name }) => name);
}
export function describeTimeZone(zone: string): string {
  return zone;
}
