import acosh from '@numlet/math-special-acosh';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(acosh, Math.acosh, { integers: 'float64' });
