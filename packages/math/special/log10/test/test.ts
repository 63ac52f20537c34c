import log10 from '@numlet/math-special-log10';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
testFunction(log10, Math.log10, { integers: 'float64', ulps: 3 });
