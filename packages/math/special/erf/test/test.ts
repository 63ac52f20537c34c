import scalar from '@numlet/math-base-special-erf';
import erf from '@numlet/math-special-erf';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
testFunction(erf, (x) => scalar(x), { integers: 'float64', ulps: 8, edges: [7, 1e-300] });
