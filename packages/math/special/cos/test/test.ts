import cos from '@numlet/math-special-cos';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
testFunction(cos, Math.cos, { integers: 'float64', ulps: 3 });
