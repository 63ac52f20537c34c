import asinh from '@numlet/math-special-asinh';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(asinh, Math.asinh, { integers: 'float64' });
