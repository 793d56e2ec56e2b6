import { simulateRatings } from "./practice/ratings.js";
import { measureSupply } from "./practice/supply.js";

/** `supply` or `ratings` runs just that part. */
export async function run([part]: string[]): Promise<void> {
  if (part !== "ratings") await measureSupply();
  if (part !== "supply") await simulateRatings();
}
