/** The last day of maintenance for each major version, from the schedule at github.com/nodejs/Release. */
const END_OF_LIFE: Partial<Record<number, string>> = {
  20: "2026-04-30",
  21: "2024-06-01",
  22: "2027-04-30",
  23: "2025-06-01",
  24: "2028-04-30",
  25: "2026-06-01",
  26: "2029-04-30",
};

/** From 27 on, each version is numbered by its year and maintained for three years, whether it is odd or even. */
const plannedEndOfLife = (major: number): string => `${2000 + major + 3}-04-30`;

/** Undefined while that version of Node, such as "24.1.0", is maintained. */
export function endOfLifeWarning(version: string, now: number): string | undefined {
  const major = Number.parseInt(version, 10);
  const lastDay = END_OF_LIFE[major] ?? plannedEndOfLife(major);
  if (new Date(now).toISOString().slice(0, 10) <= lastDay) return undefined;
  return `version ${major} is no longer maintained: by Node's release schedule, its security fixes ended on ${lastDay}. The bot still runs. To install a newer Node, see Upgrading in docs/setup.md`;
}
