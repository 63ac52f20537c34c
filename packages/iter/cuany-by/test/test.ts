import iterCuAnyBy from '@numlet/iter-cuany-by';
import { testRunning } from '../../../base/families/iter/iter/test/logic.ts';

testRunning(
  'iterCuAnyBy',
  (source, _, predicate, thisArg) => iterCuAnyBy(source, predicate, thisArg),
  (passes) => passes.includes(true),
);
