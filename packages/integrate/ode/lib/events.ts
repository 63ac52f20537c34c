// Finds the times at which a function of the solution changes sign.
import { narrow, type Sample, Stop, searchDip } from '@numlet/base-solving';

export class Watch {
  readonly times: number[] = [];
  private before?: Sample;
  private last: Sample;

  /** `direction` is 1 or -1 for only the rises or the falls, in the order of the integration. */
  constructor(
    private readonly g: (t: number) => number,
    t0: number,
    private readonly direction: number,
    readonly isTerminal: boolean,
  ) {
    this.last = this.sampleAt(t0);
  }

  /** Looks from the last time up to this one. */
  advance(t: number): void {
    const { before, last, g } = this;
    const next = this.sampleAt(t);
    if (last.y !== 0 && Math.sign(next.y) !== Math.sign(last.y)) {
      this.record(last, next);
    } else if (before && last.y !== 0) {
      const dip = searchDip(g, before, last, next);
      if (dip) this.record(before, dip);
      if (dip && dip.y !== 0) this.record(dip, next);
    }
    this.before = last;
    this.last = next;
  }

  private sampleAt(t: number): Sample {
    const y = this.g(t);
    if (Number.isNaN(y)) throw new Stop(`an event is NaN at t = ${t}`);
    return { x: t, y };
  }

  private record(from: Sample, to: Sample): void {
    if (this.direction * from.y > 0) return;
    const { x, kind } = narrow(this.g, from, to);
    if (kind !== 'pole') this.times.push(x);
  }
}
