import scalar from '@numlet/math-base-special-gammaln';
import gammaln from '@numlet/math-special-gammaln';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
// At a negative argument both take a difference of logarithms, whose error is relative to those.
testFunction(gammaln, (x) => scalar(x), {
  integers: 'float64',
  ulps: 64,
  edges: [10, 1e308, -34, -34.5, -(2 ** 52) + 0.5, -1e300],
});
