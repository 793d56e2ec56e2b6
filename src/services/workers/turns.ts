/** Lets a few jobs run at once, and the others in the order in which they came. */
export class Turns {
  private readonly queue: (() => void)[] = [];
  private running = 0;

  /** Once `crowd` jobs are waiting, up to `most` run at once, until the queue is empty. */
  constructor(
    private readonly usual: number,
    private readonly most = usual,
    private readonly crowd = 0,
  ) {}

  get waiting(): number {
    return this.queue.length;
  }

  async take<T>(job: () => Promise<T>): Promise<T> {
    if (this.running < this.usual) this.running++;
    else await this.wait();
    try {
      return await job();
    } finally {
      const next = this.queue.shift();
      if (next) next();
      else this.running--;
    }
  }

  private wait(): Promise<void> {
    return new Promise((resolve) => {
      if (this.queue.push(resolve) < this.crowd || this.running >= this.most) return;
      this.running++;
      this.queue.shift()?.();
    });
  }
}
