import tan from '@numlet/math-special-tan';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(tan, Math.tan, { integers: 'float64' });
