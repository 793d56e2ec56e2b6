/** How often `look` is called. */
export const LOOK_MS = 500;
/** With more requests than this between two looks, speed matters more than memory. */
const BUSY_REQUESTS = 15;
const CALMING_LOOKS = 1500 / LOOK_MS;
const QUIET_LOOKS = 30_000 / LOOK_MS;
/** A few players seldom meet the same position, so their pictures are not worth keeping for long. */
const PICTURE_LOOKS = 10_000 / LOOK_MS;
const GARBAGE_BYTES = 8 * 2 ** 20;

export interface House {
  /** Since the start, in chat and on the page. */
  requests(): number;
  /** Whether a queue has formed. On a slow host, few requests are a crowd. */
  isBehind(): boolean;
  /** Of the main thread's heap and buffers, with their garbage. */
  heldBytes(): number;
  setBusy(isBusy: boolean): void;
  /** Somebody has come after a quiet time. */
  wake(): void;
  forgetPictures(): void;
  /** The parts that pictures are made of. */
  forgetDrawings(): void;
  collectGarbage(): Promise<void>;
  /** Gives freed memory back to the system. */
  trim(): void;
}

/** Keeps a bot that has few players small, and stays out of the way of one that has many. */
export class Housekeeper {
  private requests = 0;
  private quietLooks = 0;
  private calmLooks = 0;
  private isBusy = false;
  private leastBytes = 0;

  constructor(private readonly house: House) {}

  async look(): Promise<void> {
    const { house } = this;
    const arrived = house.requests() - this.requests;
    this.requests += arrived;
    if (arrived > 0 && this.quietLooks >= QUIET_LOOKS) house.wake();
    this.quietLooks = arrived > 0 ? 0 : this.quietLooks + 1;
    const isCrowded = arrived > BUSY_REQUESTS || house.isBehind();
    this.calmLooks = isCrowded ? 0 : this.calmLooks + 1;
    const isBusy = isCrowded || (this.isBusy && this.calmLooks < CALMING_LOOKS);
    if (isBusy !== this.isBusy) house.setBusy(isBusy);
    this.isBusy = isBusy;
    if (isBusy) return;

    if (this.calmLooks % PICTURE_LOOKS === 0) house.forgetPictures();
    // Again and again, since daily posts are drawn too.
    if (this.quietLooks > 0 && this.quietLooks % QUIET_LOOKS === 0) house.forgetDrawings();
    const heldBytes = house.heldBytes();
    this.leastBytes = Math.min(this.leastBytes, heldBytes);
    if (this.quietLooks === QUIET_LOOKS || heldBytes > this.leastBytes + GARBAGE_BYTES) {
      await house.collectGarbage();
      this.leastBytes = house.heldBytes();
    }
    house.trim();
  }
}
