import scalar from '@numlet/math-base-special-erf';
import erf from '@numlet/math-special-erf';
import { testOverArrays } from '../../../../base/special/test/arrays.ts';

testOverArrays(erf, scalar);
