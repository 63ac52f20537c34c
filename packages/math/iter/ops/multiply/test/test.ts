import iterMultiply from '@numlet/math-iter-ops-multiply';
import { testArithmetic } from '../../../../../base/families/iter/iter/test/arithmetic.ts';

testArithmetic('iterMultiply', iterMultiply, (x, y) => x * y);
