import scalar from '@numlet/math-base-special-erfc';
import erfc from '@numlet/math-special-erfc';
import { testOverArrays } from '../../../../base/numerics/special/test/arrays.ts';

testOverArrays(erfc, scalar);
