import { simulateRatings } from "./practice/ratings.js";
import { measureSupply } from "./practice/supply.js";

/** `supply` or `ratings [SEED]` runs just that part. */
export async function run([part, seed]: string[]): Promise<void> {
  if (part !== "ratings") await measureSupply();
  if (part !== "supply") await simulateRatings(seed);
}
