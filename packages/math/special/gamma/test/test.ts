import scalar from '@numlet/math-base-special-gamma';
import gamma from '@numlet/math-special-gamma';
import { testOverArrays } from '../../../../base/numerics/special/test/arrays.ts';

testOverArrays(gamma, scalar);
