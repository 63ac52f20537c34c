import asin from '@numlet/math-special-asin';
import { testFunction } from '../../../../base/elementwise/test/suite.ts';

testFunction(asin, Math.asin, { integers: 'float64' });
