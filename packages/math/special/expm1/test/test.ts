import expm1 from '@numlet/math-special-expm1';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
testFunction(expm1, Math.expm1, { integers: 'float64', ulps: 3 });
