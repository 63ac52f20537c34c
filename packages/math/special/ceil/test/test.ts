import ceil from '@numlet/math-special-ceil';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(ceil, Math.ceil, {
  integers: 'int16',
  edges: [
    0.49999999999999994,
    0.5 - 2 ** -25,
    -0.25,
    1.5,
    -1.5,
    2.5,
    -2.5,
    2 ** 23 - 0.5,
    2 ** 23 + 1,
    2 ** 52 - 0.5,
    0.5 - 2 ** 52,
    2 ** 52 + 1,
    -(2 ** 53),
  ],
});
