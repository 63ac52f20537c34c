const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/**
 * A set of ranks, as a bit for each. Every level above the first has a bit for each word below that is not empty, so an
 * operation takes one step as a rule, and a logarithmic number at worst. rank_set.h is its twin.
 */
export class RankSet {
  private readonly words: Int32Array;
  private readonly above: RankSet | undefined;

  /** For the ranks below n. */
  constructor(n: number) {
    this.words = new Int32Array(Math.ceil(n / 32));
    this.above = n > 32 ? new RankSet(this.words.length) : undefined;
  }

  clear(): void {
    this.words.fill(0);
    this.above?.clear();
  }

  has(rank: number): boolean {
    return (this.words[rank >>> 5] & (1 << rank)) !== 0;
  }

  /** Adds a rank that is absent, or removes one that is present. */
  toggle(rank: number): void {
    const word = (this.words[rank >>> 5] ^= 1 << rank);
    if ((word & ~(1 << rank)) === 0) this.above?.toggle(rank >>> 5);
  }

  /** The least member above a rank. There must be one. */
  next(rank: number): number {
    let index = rank >>> 5;
    const word = this.words[index] & (-2 << rank) || this.words[(index = (this.above as RankSet).next(index))];
    return 32 * index + lowestBit(word);
  }

  /** The greatest member below a rank. There must be one. */
  previous(rank: number): number {
    let index = rank >>> 5;
    const word = this.words[index] & ~(-1 << rank) || this.words[(index = (this.above as RankSet).previous(index))];
    return 32 * index + 31 - Math.clz32(word);
  }
}
