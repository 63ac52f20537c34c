import atan from '@numlet/math-special-atan';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(atan, Math.atan, { integers: 'float64' });
