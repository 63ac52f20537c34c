import iterCuSomeBy from '@numlet/iter-cusome-by';
import { testCount, testRunning } from '../../../base/families/iter/iter/test/logic.ts';

testRunning('iterCuSomeBy', iterCuSomeBy, (passes, n) => passes.filter(Boolean).length >= n);
testCount('iterCuSomeBy', (n) => iterCuSomeBy([], n, Boolean));
