import { execute } from './execute.js';
import { rows } from './lanes.js';
import { fastLength, radicesOf } from './lengths.js';
import { putRoot } from './roots.js';
import { FORWARD, type Pass, type Plan } from './types.js';

/** A table starts with the radices, and zeros up to this length. */
const HEADER = 32;

function fillPass(table: Float64Array, { radix, span, roots }: Pass): void {
  let at = roots;
  for (let j = 0; j < radix; j++, at += 2) putRoot(table, at, j, radix);
  for (let p = 0; p < span; p++) {
    for (let j = 1; j < radix; j++, at += 2) putRoot(table, at, p * j, radix * span);
  }
}

/** Bluestein's method: as 2jk = j^2 + k^2 - (k - j)^2, a transform is a convolution between two products with a chirp. */
function fillChirp(plan: Plan): void {
  const { points, terms, size, table, chirp, filter } = plan;
  const response = new Float64Array(2 * size);
  // The square is kept below a whole turn, where it is exact.
  for (let j = 0, square = 0; j < points; square = (square + 2 * j + 1) % (2 * points), j++) {
    putRoot(table, chirp + 2 * j, square, 2 * points);
    // Delayed by one, so that two forward transforms leave the convolution exactly back to front.
    const before = 2 * ((size + 1 - j) % size);
    const after = j < terms ? 2 * (1 + j) : before;
    response[before] = response[after] = table[chirp + 2 * j] / size;
    response[before + 1] = response[after + 1] = -table[chirp + 2 * j + 1] / size;
  }
  // The start of the table is itself the plan of a transform of that size.
  const inner = { ...plan, n: size, points: size, terms: size, table: table.subarray(0, chirp) };
  execute(FORWARD, inner, 1, rows(response, size), rows(table.subarray(filter), size));
}

export function createPlan(n: number, isReal: boolean): Plan {
  const points = isReal && n % 2 === 0 ? n / 2 : n;
  const terms = isReal && n % 2 === 1 ? (n + 1) / 2 : points;
  const size = radicesOf(points) ? points : fastLength(points + terms - 1);
  const radices = radicesOf(size) as number[];
  const passes: Pass[] = [];
  let chirp = HEADER;
  let span = size;
  for (const radix of radices) {
    span /= radix;
    passes.push({ radix, span, roots: chirp });
    chirp += 2 * (radix + (radix - 1) * span);
  }
  const filter = chirp + (size > points ? 2 * points : 0);
  const untangling = filter + (size > points ? 2 * size : 0);
  const untangled = points < n ? (points >> 1) + 1 : 0;
  const table = new Float64Array(untangling + 2 * untangled);
  const plan = { n, points, terms, size, passes, table, chirp, filter, untangling };
  table.set(radices);
  for (const pass of passes) fillPass(table, pass);
  if (size > points) fillChirp(plan);
  // The roots of order n, a quarter turn further on.
  for (let k = 0; k < untangled; k++) putRoot(table, untangling + 2 * k, 4 * k + n, 4 * n);
  return plan;
}
