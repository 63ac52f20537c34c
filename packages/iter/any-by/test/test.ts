import iterAnyBy from '@numlet/iter-any-by';
import { testDecision } from '../../../base/families/iter/iter/test/logic.ts';

testDecision(
  'iterAnyBy',
  (source, _, predicate, thisArg) => iterAnyBy(source, predicate, thisArg),
  (passes) => passes.includes(true),
);
