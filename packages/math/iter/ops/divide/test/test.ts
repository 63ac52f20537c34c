import iterDivide from '@numlet/math-iter-ops-divide';
import { testArithmetic } from '../../../../../base/families/iter/iter/test/arithmetic.ts';

testArithmetic('iterDivide', iterDivide, (x, y) => x / y);
