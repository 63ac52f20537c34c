import cbrt from '@numlet/math-special-cbrt';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(cbrt, Math.cbrt, { integers: 'float64' });
