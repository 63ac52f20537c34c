import { setThreads } from '@numlet/base-native';
import dsort from '@numlet/blas-ext-base-dsort';
import { fc, property, random, same, spread, test, testBackends, throws } from '@numlet/testing';
import {
  hardNumber,
  hardValues,
  identical,
  once,
  PATTERNS,
  patterned,
  sorted,
} from '../../../../../base/families/stats/order/test/data.ts';

testBackends('dsort agrees with the built-in sort at every length of a network and a partition', (t) => {
  const rand = random(1);
  const wrong = [];
  for (let N = 0; N < 400; N++) {
    const x = N % 2 ? hardValues(rand, N) : new Float64Array(N).map(rand);
    if (!identical(dsort(N, 1, x.slice(), 1), sorted(x))) wrong.push(N);
  }
  t.deepEqual(wrong, []);
});

const patterns = once(() =>
  Object.keys(PATTERNS).flatMap((name) =>
    [1500, 17_001].map((N) => [`${name}, ${N}`, patterned(name, N), sorted(patterned(name, N))]),
  ),
);

testBackends('dsort takes the patterns that make a simple quicksort quadratic', (t) => {
  for (const [label, x, expected] of patterns()) same(t, dsort(x.length, 1, x.slice(), 1), expected, label);
});

testBackends('dsort sorts either way at any stride, and touches nothing else', (t) => {
  const values = fc.array(hardNumber, { maxLength: 70, size: 'max' });
  const claim = (list, order, stride) => {
    const increasing = Array.from(sorted(list));
    const expected = order === 0 ? list : order > 0 ? increasing : increasing.reverse();
    const { data, offset } = spread(list, stride, 42, 2);
    const [x, bare] = [data, spread(list, stride, 42).data].map((cells) => Float64Array.from(cells));
    return (
      dsort.ndarray(list.length, order, x, stride, offset) === x &&
      identical(x, spread(expected, stride, 42, 2).data) &&
      identical(dsort(list.length, order, bare, stride), spread(expected, stride, 42).data)
    );
  };
  property(t, fc.property(values, fc.constantFrom(1, -1, 0.5, -Infinity, 0), fc.constantFrom(1, -1, 2, -3), claim), 60);
});

const long = once(() =>
  ['random', 'few values'].map((name) => [patterned(name, 140_001), sorted(patterned(name, 140_001))]),
);

testBackends('dsort gives the same on any number of threads', (t) => {
  for (const threads of dsort.backend === 'js' ? [1] : [1, 3]) {
    setThreads(threads);
    for (const [x, expected] of long()) same(t, dsort(x.length, 1, x.slice(), 1), expected, `${threads} threads`);
  }
  setThreads();
});

test('dsort does nothing without two elements, and refuses bad input before it writes', (t) => {
  const x = Float64Array.of(3, 2, 1);
  dsort(-1, 1, x, 1);
  dsort(2 ** 32, 1, x, 0);
  throws(t, () => dsort(3, 1, [3, 2, 1], 1), TypeError, /^dsort: x must be a Float64Array/);
  throws(t, () => dsort(3, 'asc', x, 1), TypeError, /^dsort: order must be a number/);
  throws(t, () => dsort(3, NaN, x, 1), RangeError, /^dsort: order/);
  throws(t, () => dsort(4, 1, x, 1), RangeError, /needs 4 elements/);
  throws(t, () => dsort.ndarray(3, 1, x, -1, 1), RangeError, /indexed at -1/);
  same(t, x, [3, 2, 1]);
});
