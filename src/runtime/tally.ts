/**
 * Counts the work that is under way, for each user and in all. rate-limiter-flexible can count up and down too, but
 * keeps a user whose count is back at zero (11 MB for 100,000).
 */
export class Tally {
  total = 0;
  private readonly byUser = new Map<string, number>();

  of(userId: string): number {
    return this.byUser.get(userId) ?? 0;
  }

  async during<T>(userId: string, work: () => Promise<T>): Promise<T> {
    this.add(userId, 1);
    try {
      return await work();
    } finally {
      this.add(userId, -1);
    }
  }

  private add(userId: string, step: number): void {
    const count = this.of(userId) + step;
    this.total += step;
    if (count > 0) this.byUser.set(userId, count);
    else this.byUser.delete(userId);
  }
}
