// Lloyd's iteration. A point is looked at only once the centres have moved by its margin, and a mean is updated only by
// the points that came and went: Hamerly, "Making k-means even faster".
import type { Arena, Points } from '@numlet/base-similarity';
import { pointAt } from './seeding.js';

export interface Run {
  centers: Float64Array;
  labels: Int32Array;
  sizes: number[];
  inertia: number;
  iterations: number;
  converged: boolean;
}

export const lloydBytes = (n: number, d: number, k: number): number => 28 * n + 32 * k * d;

/** Covers the rounding of a centre's move. */
const ROUNDED_UP = 1 + 1e-7;

/** A move that saves this share of a cluster's squares is ten times as long as the cluster is wide. */
const FAR_SHARE = 0.99;

/** A pass gains some 15 digits, and so many span every spread that is allowed. */
const MOST_PASSES = 20;

export class Lloyd {
  private readonly means: Float64Array;
  /** The means in the result's dtype, so that the labels are those of the centres that the user gets. */
  private readonly centers: Float64Array;
  private readonly gained: Float64Array;
  private readonly lost: Float64Array;
  private readonly labels: Int32Array;
  private readonly oldLabels: Int32Array;
  /** A list of points: those to look at, and then those that changed cluster. */
  private readonly rows: Int32Array;
  /** At most how much farther than its own centre a point's next is. */
  private readonly margins: Float64Array;
  private readonly squares: Float64Array;
  private readonly sizes: Int32Array;

  constructor(
    private readonly arena: Arena,
    private readonly x: Points,
    private readonly d: number,
    private readonly k: number,
    private readonly isSingle: boolean,
  ) {
    [this.means, this.centers, this.gained, this.lost] = [0, 1, 2, 3].map(() => arena.take(Float64Array, k * d));
    [this.labels, this.oldLabels, this.rows] = [0, 1, 2].map(() => arena.take(Int32Array, x.count));
    [this.margins, this.squares] = [0, 1].map(() => arena.take(Float64Array, x.count));
    this.sizes = new Int32Array(k);
  }

  run(start: Float64Array, rtol: number, maxIterations: number): Run {
    const { labels, sizes, centers } = this;
    this.means.set(start);
    centers.set(start);
    labels.fill(0);
    this.margins.fill(0);
    sizes.fill(0)[0] = labels.length;
    this.relabel(new Float64Array(this.k));
    let [iterations, changed, inertia] = [0, 0, 0];
    // Updates by a few points gather rounding errors. So a pass over all of them must confirm that the means have settled.
    let [isSettled, converged] = [false, false];
    while (!converged && iterations < maxIterations) {
      const hasEmpty = sizes.includes(0);
      if (hasEmpty) this.fillEmpty(false);
      else if (isSettled || iterations === 0) inertia = this.recentre();
      else this.follow(changed);
      const moves = this.publish();
      const saved = moves.reduce((sum, move, c) => sum + sizes[c] * move * move, 0);
      changed = this.relabel(moves);
      const isStill = !hasEmpty && !sizes.includes(0) && (changed === 0 || saved <= rtol * (inertia - saved));
      converged = isSettled && isStill;
      isSettled = isStill;
      iterations++;
    }
    if (sizes.includes(0)) {
      this.fillEmpty(true);
      this.publish();
    }
    inertia = this.measure(centers);
    return { centers: centers.slice(), labels: labels.slice(), sizes: [...sizes], inertia, iterations, converged };
  }

  /** Sets each point's square and each cluster's gain, about these centres, and returns the inertia. */
  private measure(about: Float64Array): number {
    const { x, rows, squares } = this;
    for (let i = 0; i < x.count; i++) rows[i] = i;
    this.arena.kernels.deviations(this.d, x, x.count, rows, this.k, about, this.labels, this.gained.fill(0), squares);
    let sum = 0;
    for (let i = 0; i < x.count; i++) sum += squares[i];
    return sum;
  }

  /**
   * Moves the means by what their clusters gained and lost. Both are about the old means, so no offset cancels. Returns
   * what each move takes from its cluster's sum of squares.
   */
  private moveMeans(): Float64Array {
    const { d, means, gained, lost, sizes } = this;
    const savings = new Float64Array(this.k);
    for (let c = 0; c < this.k; c++) {
      for (let j = c * d; sizes[c] > 0 && j < (c + 1) * d; j++) {
        const old = means[j];
        means[j] += (gained[j] - lost[j]) / sizes[c];
        savings[c] += sizes[c] * (means[j] - old) * (means[j] - old);
      }
    }
    return savings;
  }

  /** Finds the means from all the points, and returns the inertia about the old ones. */
  private recentre(): number {
    const { labels, squares } = this;
    this.lost.fill(0);
    for (let pass = 1; ; pass++) {
      const inertia = this.measure(this.means);
      const own = new Float64Array(this.k);
      for (let i = 0; i < labels.length; i++) own[labels[i]] += squares[i];
      // A mean that came from far outside its cluster has the rounding of that distance, so it needs another pass.
      const cameFar = this.moveMeans().some((saving, c) => saving > FAR_SHARE * own[c]);
      if (!cameFar || pass === MOST_PASSES) return inertia;
    }
  }

  /** Finds the means from the points that changed cluster. */
  private follow(changed: number): void {
    const { d, x, rows, k, means, squares } = this;
    this.arena.kernels.deviations(d, x, changed, rows, k, means, this.labels, this.gained.fill(0), squares);
    this.arena.kernels.deviations(d, x, changed, rows, k, means, this.oldLabels, this.lost.fill(0), squares);
    this.moveMeans();
  }

  /**
   * Gives an empty cluster the point that is farthest from its own mean, and is not alone there. Unless `all` are wanted
   * now, the next waits until the points have been labelled again, or it might get a copy of the same point.
   */
  private fillEmpty(all: boolean): void {
    const { d, x, labels, sizes, squares } = this;
    for (let c = sizes.indexOf(0), inertia = 1; c >= 0; c = sizes.indexOf(0)) {
      // Once every point lies on its mean, no move changes a mean.
      if (inertia > 0) {
        this.recentre();
        inertia = this.measure(this.means);
      }
      let farthest = -1;
      for (let i = 0; i < x.count; i++)
        if (sizes[labels[i]] > 1 && (farthest < 0 || squares[i] > squares[farthest])) farthest = i;
      sizes[labels[farthest]]--;
      sizes[c]++;
      labels[farthest] = c;
      this.margins[farthest] = 0;
      this.means.set(pointAt(x, d, farthest), c * d);
      if (inertia > 0 && !all) break;
    }
    this.recentre();
  }

  /** Makes the means the centres, and returns how far each has moved. */
  private publish(): Float64Array {
    const { d, means, centers } = this;
    return new Float64Array(this.k).map((_, c) => {
      let squares = 0;
      for (let j = c * d; j < (c + 1) * d; j++) {
        const next = this.isSingle ? Math.fround(means[j]) : means[j];
        squares += (next - centers[j]) * (next - centers[j]);
        centers[j] = next;
      }
      return Math.sqrt(squares);
    });
  }

  /** Gives each point its nearest centre, after these moves. It lists those that changed, and returns their number. */
  private relabel(moves: Float64Array): number {
    const { x, labels, oldLabels, rows, margins, sizes } = this;
    const [longest, next = 0] = moves.slice().sort().reverse();
    // A point's own centre may have gone away, while another came nearer.
    const losses = moves.map((move) => (move + (move === longest ? next : longest)) * ROUNDED_UP);
    let count = 0;
    for (let i = 0; i < x.count; i++) {
      const margin = margins[i] - losses[labels[i]];
      margins[i] = margin;
      // No branch, as the CPU could not foresee it.
      rows[count] = i;
      count += +!(margin > 0);
    }
    oldLabels.set(labels);
    this.arena.kernels.assign(this.d, x, count, rows, this.k, this.centers, labels, margins);
    let changed = 0;
    for (let i = 0; i < count; i++) {
      const row = rows[i];
      if (labels[row] === oldLabels[row]) continue;
      sizes[oldLabels[row]]--;
      sizes[labels[row]]++;
      rows[changed++] = row;
    }
    return changed;
  }
}
