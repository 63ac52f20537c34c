import scalar from '@numlet/math-base-special-gammaln';
import gammaln from '@numlet/math-special-gammaln';
import { testOverArrays } from '../../../../base/numerics/special/test/arrays.ts';

testOverArrays(gammaln, scalar);
