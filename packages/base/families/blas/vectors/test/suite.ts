import { indices, random, SPECIALS, STRIDES, same, test } from '@numlet/testing';
import { list, refusesBadArguments, vector } from '@numlet/testing/collections';

/** On both sides of the unrolled blocks, and of the length from which a typed array's own methods serve. */
const LAYOUTS = [0, 1, 2, 3, 4, 5, 9, 63, 64, 70].flatMap((N) => STRIDES.map((stride) => [N, stride]));

export const FLOAT64 = { Float64Arrays: (values) => Float64Array.from(values) };

const draw = (make, rand, length) => make(Array.from({ length }, () => Math.floor(64 * rand()) / 4 - 8));

/**
 * Tests a routine that changes one vector in place. `argsOf` gives its arguments from N and the vector's, and `oracle`
 * changes a plain array at the places given.
 */
export function testInPlace(name, routine, makers, argsOf, oracle) {
  for (const [kind, make] of Object.entries(makers)) {
    test(`${name} on ${kind} changes the elements that it visits, and no others`, (t) => {
      const rand = random(1);
      for (const [N, stride] of LAYOUTS) {
        for (const offset of [undefined, 2 + (indices(N, stride)[0] ?? 0)]) {
          const x = draw(make, rand, N * Math.abs(stride) + 4);
          const expected = list(x);
          oracle(expected, indices(N, stride, offset));
          const result =
            offset === undefined ? routine(...argsOf(N, x, stride)) : routine.ndarray(...argsOf(N, x, stride, offset));
          same(t, [result, ...list(x)], [x, ...expected], `${N} by ${stride} from ${offset}`);
        }
      }
    });
  }
}

/** Tests a routine that writes a vector from another. `oracle` maps the values read to those written. */
export function testInto(name, routine, makers, oracle) {
  const kinds = Object.entries(makers);
  for (const [k, [kind, make]] of kinds.entries()) {
    test(`${name} from ${kind} writes the elements that it visits, and no others`, (t) => {
      const rand = random(2);
      for (const [i, [N, strideX]] of LAYOUTS.entries()) {
        const strideY = i % 2 ? strideX : STRIDES[i % 3];
        const x = draw(make, rand, N * Math.abs(strideX) + 2);
        const y = draw(kinds[(k + (i % 3 ? 0 : i + 1)) % kinds.length][1], rand, N * Math.abs(strideY) + 2);
        const [values, expected] = [list(x), list(y)];
        const results = oracle(indices(N, strideX).map((index) => values[index]));
        for (const [j, index] of indices(N, strideY).entries()) expected[index] = results[j];
        same(
          t,
          [routine(N, x, strideX, y, strideY), ...list(y)],
          [y, ...expected],
          `${N} by ${strideX} and ${strideY}`,
        );
      }
      for (const values of [
        [-0, 0, -0],
        [0, -0, 0],
        [1, NaN, 2],
        [-Infinity, 1, Infinity],
      ])
        same(t, list(routine.ndarray(3, make([7, ...values]), 1, 1, make([7, 7, 7]), -1, 2)), oracle(values).reverse());
      refusesBadArguments(t, routine.ndarray, [2, make([1, 2]), 1, 0, make([1, 2]), 1, 0], make);
    });
  }
}

/** `pick` is Math.max or Math.min. */
export function testExtreme(name, routine, makers, pick) {
  for (const [kind, make] of Object.entries(makers)) {
    test(`${name} on ${kind} agrees with Math's, for NaN and -0 too`, (t) => {
      const rand = random(3);
      for (const [N, stride] of LAYOUTS.filter(([count]) => count > 0)) {
        const { args, seen } = vector(make, list(draw(make, rand, N)), stride, 1);
        t.equal(routine.ndarray(N, ...args), pick(...seen), `${N} by ${stride}`);
      }
      const pairs = SPECIALS.flatMap((a) => SPECIALS.map((b) => make([a, b])));
      same(
        t,
        pairs.map((x) => routine(2, x, -1)),
        pairs.map((x) => pick(...list(x))),
      );
      for (const N of [0, -1]) t.equal(routine(N, make([]), 1), NaN);
      refusesBadArguments(t, routine, [2, make([1, 2]), 1], make);
    });
  }
}
