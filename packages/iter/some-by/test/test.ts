import iterSomeBy from '@numlet/iter-some-by';
import { testCount, testDecision } from '../../../base/families/iter/iter/test/logic.ts';

testDecision('iterSomeBy', iterSomeBy, (passes, n) => passes.filter(Boolean).length >= n);
testCount('iterSomeBy', (n) => iterSomeBy([], n, Boolean));
