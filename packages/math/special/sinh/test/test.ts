import sinh from '@numlet/math-special-sinh';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(sinh, Math.sinh, { integers: 'float64' });
