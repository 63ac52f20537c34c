import tan from '@numlet/math-special-tan';
import { testFunction } from '../../../../base/elementwise/test/suite.ts';

testFunction(tan, Math.tan, { integers: 'float64' });
