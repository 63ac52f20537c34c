import sin from '@numlet/math-special-sin';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

// The reference has an error of its own. The tests of base/elementary hold the bound, against exact values.
testFunction(sin, Math.sin, { integers: 'float64', ulps: 3 });
