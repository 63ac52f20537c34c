import iterEveryBy from '@numlet/iter-every-by';
import { testDecision } from '../../../base/families/iter/iter/test/logic.ts';

testDecision(
  'iterEveryBy',
  (source, _, predicate, thisArg) => iterEveryBy(source, predicate, thisArg),
  (passes) => !passes.includes(false),
);
