import erf from '@numlet/math-base-special-erf';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('erf', erf, ['x']);
