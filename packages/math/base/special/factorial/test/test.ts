import factorial from '@numlet/math-base-special-factorial';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('factorial', factorial, ['x']);
