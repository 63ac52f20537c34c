import acos from '@numlet/math-special-acos';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(acos, Math.acos, { integers: 'float64' });
