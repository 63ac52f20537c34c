import asin from '@numlet/math-special-asin';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(asin, Math.asin, { integers: 'float64' });
