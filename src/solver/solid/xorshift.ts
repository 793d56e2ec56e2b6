/** Fast pseudo-random numbers with a fixed seed, so that a search does the same on every run. */
export class Xorshift {
  private readonly state = Int32Array.of(1);

  below(limit: number): number {
    let bits = this.state[0]!;
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    this.state[0] = bits;
    return (bits >>> 1) % limit;
  }
}
