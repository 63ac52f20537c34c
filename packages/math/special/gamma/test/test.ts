import scalar from '@numlet/math-base-special-gamma';
import gamma from '@numlet/math-special-gamma';
import { testOverArrays } from '../../../../base/special/test/arrays.ts';

testOverArrays(gamma, scalar);
