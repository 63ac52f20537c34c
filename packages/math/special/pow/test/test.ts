import pow from '@numlet/math-special-pow';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
testFunction(pow, (x, y) => x ** y, {
  integers: 'float64',
  ulps: 3,
  edges: [
    3,
    -2,
    1 / 3,
    2 ** 24 - 1,
    2 ** 53 - 1,
    1 - 2 ** 53,
    2 ** 53,
    2 ** 52 - 0.5,
    2 ** 23 - 0.5,
    1 + 2 ** -52,
    1 - 2 ** -53,
    -1074,
    1024,
  ],
});
