import tanh from '@numlet/math-special-tanh';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
testFunction(tanh, Math.tanh, { integers: 'float64', ulps: 3 });
