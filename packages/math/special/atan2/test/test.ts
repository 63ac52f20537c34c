import atan2 from '@numlet/math-special-atan2';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(atan2, Math.atan2, { integers: 'float64' });
