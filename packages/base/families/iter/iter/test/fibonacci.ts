import { same, test, throws } from '@numlet/testing';
import { checkProtocol } from './sources.ts';

/** Binet's formula in whole numbers: (1 + √5)^n = a + b√5, and F(n) = 2b / 2^n. */
function binet(n: bigint): bigint {
  let [a, b] = [1n, 0n];
  for (let i = 0n; i < n; i++) [a, b] = [a + 5n * b, a + b];
  return (2n * b) >> n;
}

export function testFibonacci(name: string, f, direction: bigint): void {
  test(`${name}: all 79 values are exact`, (t) => {
    const expected = Array.from({ length: 79 }, (_, n) => direction ** BigInt(n + 1) * binet(BigInt(n)));
    same(t, [...f()].map(BigInt), expected);
    for (const iter of [0, 1, 2, 79]) same(t, [...f({ iter })], expected.slice(0, iter).map(Number));
    checkProtocol(t, () => f({ iter: 5 }));
  });

  test(`${name}: bad options throw`, (t) => {
    throws(t, () => f({ iter: 80 }), RangeError, `${name}: options.iter must be at most 79, but is 80`);
    for (const iter of [-1, 0.5, '3', null]) throws(t, () => f({ iter }), TypeError, /options\.iter must/);
    throws(t, () => f(3), TypeError, /options must be an object/);
  });
}
