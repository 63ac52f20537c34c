// Seeks a change of sign on both sides of a start, in steps that grow.
import { type Crossing, type Sample, searchDip } from '@numlet/base-solving';

type Solve = (a: Sample, b: Sample) => Crossing;

/** The first step, as a fraction of the start. */
const FIRST_STEP = 2 ** -6;
/** So many steps double, and later ones grow ever faster, up to the largest float. */
const DOUBLINGS = 48;

interface Side {
  readonly direction: number;
  /** The last two samples at which the function is defined. */
  before?: Sample;
  last: Sample;
  /** The nearest point beyond those at which it is NaN. */
  edge?: number;
  isDone?: boolean;
}

/** The nearest root that it finds. Poles and jumps are passed over. */
export function searchFrom(f: (x: number) => number, start: Sample, solve: Solve): Crossing | undefined {
  const rootIn = (a: Sample, b: Sample | undefined): Crossing | undefined => {
    const crossing = b && solve(a, b);
    return crossing?.kind === 'root' ? crossing : undefined;
  };
  const sides: Side[] = [1, -1].map((direction) => ({ direction, last: start }));
  let reach = FIRST_STEP * (Math.abs(start.x) || 1);
  for (let step = 0; step < 4 * DOUBLINGS && sides.some((side) => !side.isDone); step++) {
    for (const side of sides.filter(({ isDone }) => !isDone)) {
      const { last, edge } = side;
      const x = edge === undefined ? start.x + side.direction * reach : last.x / 2 + edge / 2;
      side.isDone = !Number.isFinite(x) || x === last.x || x === edge;
      if (side.isDone) continue;
      const next = { x, y: f(x) };
      if (Number.isNaN(next.y)) {
        side.edge = x;
        continue;
      }
      // A 0 may be an underflow, as that of exp. It is a root only if the function comes back from it.
      if (next.y === 0 && f(x + (x - last.x) / 1024) === 0) {
        side.isDone = true;
        continue;
      }
      const before =
        side.before ?? (step === 0 && side === sides[1] && sides[0].last !== start ? sides[0].last : undefined);
      const crosses = Math.sign(next.y) !== Math.sign(last.y);
      const found = crosses ? rootIn(last, next) : before && rootIn(before, searchDip(f, before, last, next));
      if (found) return found;
      side.before = last;
      side.last = next;
    }
    reach *= 2 ** Math.max(1, step - DOUBLINGS);
  }
}
