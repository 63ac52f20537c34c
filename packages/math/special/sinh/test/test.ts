import sinh from '@numlet/math-special-sinh';
import { testFunction } from '../../../../base/elementwise/test/suite.ts';

testFunction(sinh, Math.sinh, { integers: 'float64' });
