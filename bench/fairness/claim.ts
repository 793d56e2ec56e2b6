export class FalseClaim extends Error {}

export function claim(holds: unknown, what: string): asserts holds {
  if (!holds) throw new FalseClaim(what);
}

export function same(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((number) => b.includes(number));
}
