import { half, type Matrix, solveLower, type Workspace } from '@numlet/base-linalg';

/** The side of a block that is factored by plain loops. */
const SMALL = 16;

/** The side of a block on the diagonal that is updated whole, though only its lower triangle is needed. */
const WHOLE = 48;

/** c -= a a', in the lower triangle at least. */
function subtractSquare(ws: Workspace, a: Matrix, c: Matrix): void {
  const n = c.rows;
  if (n <= WHOLE) {
    ws.kernels.product(-1, a, a.transposed(), 1, c);
    return;
  }
  const h = half(n);
  subtractSquare(ws, a.block(0, 0, h), c.block(0, 0, h, h));
  ws.kernels.product(-1, a.block(h, 0), a.block(0, 0, h).transposed(), 1, c.block(h, 0, n - h, h));
  subtractSquare(ws, a.block(h, 0), c.block(h, h));
}

function factorSmall({ data, rows: n, stride1, offset }: Matrix, floor: number): number {
  for (let i = 0, row = offset; i < n; i++, row += stride1) {
    for (let j = 0, other = offset; j <= i; j++, other += stride1) {
      let rest = data[row + j];
      for (let k = 0; k < j; k++) rest -= data[row + k] * data[other + k];
      if (j === i && !(rest > floor)) return i;
      data[row + j] = j < i ? rest / data[other + j] : Math.sqrt(rest);
    }
  }
  return n;
}

/**
 * Overwrites the lower triangle of a, whose rows are contiguous, with L. It stops at a pivot that is not above `floor`,
 * and returns the number of rows done.
 */
export function factor(ws: Workspace, a: Matrix, floor: number): number {
  const n = a.rows;
  if (n <= SMALL) return factorSmall(a, floor);
  const h = half(n);
  const done = factor(ws, a.block(0, 0, h, h), floor);
  if (done < h) return done;
  const below = a.block(h, 0, n - h, h);
  solveLower(ws, a, below.transposed());
  subtractSquare(ws, below, a.block(h, h));
  return h + factor(ws, a.block(h, h), floor);
}
