import scalar from '@numlet/math-base-special-erfc';
import erfc from '@numlet/math-special-erfc';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
testFunction(erfc, (x) => scalar(x), { integers: 'float64', ulps: 8, edges: [27, 28, 1e200] });
