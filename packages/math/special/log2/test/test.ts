import log2 from '@numlet/math-special-log2';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
testFunction(log2, Math.log2, { integers: 'float64', ulps: 3 });
