import scalar from '@numlet/math-base-special-erfinv';
import erfinv from '@numlet/math-special-erfinv';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
testFunction(erfinv, (x) => scalar(x), { integers: 'float64', ulps: 8, edges: [0.85, -0.999, 1 - 2 ** -53] });
