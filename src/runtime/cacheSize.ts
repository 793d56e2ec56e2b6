/** The options of an `LRUCache` that grows as it fills. With `max`, it would take the room for all entries at once. */
export function upTo(entries: number): { maxSize: number; sizeCalculation: () => number } {
  return { maxSize: entries, sizeCalculation: () => 1 };
}
