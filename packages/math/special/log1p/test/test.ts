import log1p from '@numlet/math-special-log1p';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
testFunction(log1p, Math.log1p, { integers: 'float64', ulps: 3 });
