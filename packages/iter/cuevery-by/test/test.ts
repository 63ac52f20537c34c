import iterCuEveryBy from '@numlet/iter-cuevery-by';
import { testRunning } from '../../../base/families/iter/iter/test/logic.ts';

testRunning(
  'iterCuEveryBy',
  (source, _, predicate, thisArg) => iterCuEveryBy(source, predicate, thisArg),
  (passes) => !passes.includes(false),
);
