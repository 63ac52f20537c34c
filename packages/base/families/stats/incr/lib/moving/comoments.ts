import { correlation } from '../correlation.js';
import { Blocks } from './blocks.js';
import { Rescaled } from './rescaled.js';

/** The covariance and the correlation of a window of pairs, by the method of MovingMoments. */
export class MovingComoments extends Blocks {
  private known = false;
  // The arguments of `step`, which is too long to be inlined: V8 would box them if they were passed.
  private x = 0;
  private y = 0;
  private pivotX = 0;
  private pivotY = 0;
  private gapX = 0;
  private gapY = 0;
  private sumX = 0;
  private sumY = 0;
  private offsetX = 0;
  private offsetY = 0;
  private xx = 0;
  private yy = 0;
  private xy = 0;
  // The same sums over the whole window.
  private allXX = 0;
  private allYY = 0;
  private allXY = 0;
  private rescaled: Rescaled<MovingComoments> | undefined;

  constructor(window: number, means: number[]) {
    super(window, 2, 5);
    this.known = means.length > 0;
    this.pivotX = means[0] ?? 0;
    this.pivotY = means[1] ?? 0;
  }

  add(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.step();
  }

  covariance(): number {
    const count = this.reach || this.filled;
    // An infinite x spoils the squares, but can leave the products infinite.
    const squares = this.allXX;
    if (Number.isNaN(squares)) return squares;
    return this.allXY / (this.known || count === 1 ? count : count - 1);
  }

  pcorr(): number {
    const r = correlation(this.allXX, this.allYY, this.allXY);
    if ((this.reach || this.filled) === 1 && !this.known) return this.allXY;
    return r === r ? r : this.rescuedPcorr();
  }

  private rescuedPcorr(): number {
    const { window, known, pivotX, pivotY } = this;
    this.rescaled ??= new Rescaled<MovingComoments>(
      this,
      (scaleX, scaleY) => new MovingComoments(window, known ? [pivotX * scaleX, pivotY * scaleY] : []),
    );
    for (const scaleX of this.rescaled.scales(0)) {
      for (const scaleY of this.rescaled.scales(1).slice(scaleX === 1 ? 1 : 0)) {
        const { allXX, allYY, allXY } = this.rescaled.twin(scaleX, scaleY);
        const r = correlation(allXX, allYY, allXY);
        if (r === r) return r;
      }
    }
    return NaN;
  }

  private step(): void {
    if (this.filled === 0 || this.filled === this.window) this.open();
    const { ring, x, y, known, reach } = this;
    const filled = ++this.filled;
    ring[2 * filled - 2] = x;
    ring[2 * filled - 1] = y;
    const dx = x - this.pivotX;
    const dy = y - this.pivotY;
    const beforeX = dx - this.offsetX;
    const beforeY = dy - this.offsetY;
    let offsetX = 0;
    let offsetY = 0;
    if (!known) {
      const inverse = 1 / filled;
      this.sumX += dx;
      this.sumY += dy;
      this.offsetX = offsetX = this.sumX * inverse;
      this.offsetY = offsetY = this.sumY * inverse;
    }
    let xx = this.xx + beforeX * (dx - offsetX);
    let yy = this.yy + beforeY * (dy - offsetY);
    let xy = this.xy + beforeX * (dy - offsetY);
    this.xx = xx;
    this.yy = yy;
    this.xy = xy;
    if (filled < reach) {
      const suffixes = this.suffixes;
      const at = 5 * filled;
      const distanceX = this.gapX + (offsetX - suffixes[at]);
      const distanceY = this.gapY + (offsetY - suffixes[at + 1]);
      const weight = (filled / reach) * (reach - filled);
      xx += suffixes[at + 2] + distanceX * distanceX * weight;
      yy += suffixes[at + 3] + distanceY * distanceY * weight;
      xy += suffixes[at + 4] + distanceX * distanceY * weight;
    }
    this.allXX = xx;
    this.allYY = yy;
    this.allXY = xy;
  }

  /** Starts a block with the pending pair, and closes the one before it, if any. */
  private open(): void {
    const { ring, suffixes, filled, known } = this;
    if (!known) {
      this.pivotX = this.x;
      this.pivotY = this.y;
    }
    if (filled === 0) return;
    const pivotX = known ? this.pivotX : ring[2 * filled - 2];
    const pivotY = known ? this.pivotY : ring[2 * filled - 1];
    for (let i = filled - 1, sumX = 0, sumY = 0, offsetX = 0, offsetY = 0, xx = 0, yy = 0, xy = 0; i > 0; i--) {
      const dx = ring[2 * i] - pivotX;
      const dy = ring[2 * i + 1] - pivotY;
      const beforeX = dx - offsetX;
      const beforeY = dy - offsetY;
      if (!known) {
        const inverse = 1 / (filled - i);
        sumX += dx;
        sumY += dy;
        offsetX = sumX * inverse;
        offsetY = sumY * inverse;
      }
      xx += beforeX * (dx - offsetX);
      yy += beforeY * (dy - offsetY);
      xy += beforeX * (dy - offsetY);
      suffixes[5 * i] = offsetX;
      suffixes[5 * i + 1] = offsetY;
      suffixes[5 * i + 2] = xx;
      suffixes[5 * i + 3] = yy;
      suffixes[5 * i + 4] = xy;
    }
    if (!known) {
      this.gapX = this.x - pivotX;
      this.gapY = this.y - pivotY;
    }
    this.sumX = this.sumY = this.offsetX = this.offsetY = this.xx = this.yy = this.xy = 0;
    this.filled = 0;
    this.reach = filled;
    this.closed++;
  }
}
