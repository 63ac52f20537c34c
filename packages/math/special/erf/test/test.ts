import scalar from '@numlet/math-base-special-erf';
import erf from '@numlet/math-special-erf';
import { testOverArrays } from '../../../../base/numerics/special/test/arrays.ts';

testOverArrays(erf, scalar);
