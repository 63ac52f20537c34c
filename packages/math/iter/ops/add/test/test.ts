import iterAdd from '@numlet/math-iter-ops-add';
import { testArithmetic } from '../../../../../base/families/iter/iter/test/arithmetic.ts';

testArithmetic('iterAdd', iterAdd, (x, y) => x + y);
