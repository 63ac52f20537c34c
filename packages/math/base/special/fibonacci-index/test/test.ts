import fibonacciIndex from '@numlet/math-base-special-fibonacci-index';
import { fc, property, same, test, throws } from '@numlet/testing';

const sequence = [0n, 1n];
while (Number(sequence.at(-1)) < Infinity) sequence.push(sequence.at(-1) + sequence.at(-2));

test('fibonacciIndex inverts the sequence as far as float64 reaches', (t) => {
  const numbers = sequence.slice(3, -1).map(Number);
  same(
    t,
    numbers.map(fibonacciIndex),
    numbers.map((_, i) => i + 3),
  );
});

test('fibonacciIndex gives a neighbour for any other integer', (t) => {
  const between = (F) => sequence[fibonacciIndex(F) - 1] < F && F < sequence[fibonacciIndex(F) + 1];
  property(t, fc.property(fc.double({ min: 2, max: 1e308, noNaN: true }).map(Math.floor), between), 500);
  t.equal(fibonacciIndex(Number.MAX_VALUE), sequence.length - 1);
});

test('fibonacciIndex is NaN unless it is given an integer above 1', (t) => {
  for (const F of [1, 0, -0, -2, 2.5, NaN, Infinity, -Infinity]) same(t, [fibonacciIndex(F)], [NaN], `${F}`);
  throws(t, () => fibonacciIndex('5'), TypeError, "fibonacciIndex: F must be a number, but is '5'");
});
