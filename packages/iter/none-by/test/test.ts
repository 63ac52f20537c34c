import iterNoneBy from '@numlet/iter-none-by';
import { testDecision } from '../../../base/families/iter/iter/test/logic.ts';

testDecision(
  'iterNoneBy',
  (source, _, predicate, thisArg) => iterNoneBy(source, predicate, thisArg),
  (passes) => !passes.includes(true),
);
