import atanh from '@numlet/math-special-atanh';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(atanh, Math.atanh, { integers: 'float64' });
