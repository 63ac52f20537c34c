import iterSubtract from '@numlet/math-iter-ops-subtract';
import { testArithmetic } from '../../../../../base/families/iter/iter/test/arithmetic.ts';

testArithmetic('iterSubtract', iterSubtract, (x, y) => x - y);
