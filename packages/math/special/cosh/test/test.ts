import cosh from '@numlet/math-special-cosh';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(cosh, Math.cosh, { integers: 'float64' });
