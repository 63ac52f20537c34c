import iterCuNoneBy from '@numlet/iter-cunone-by';
import { testRunning } from '../../../base/families/iter/iter/test/logic.ts';

testRunning(
  'iterCuNoneBy',
  (source, _, predicate, thisArg) => iterCuNoneBy(source, predicate, thisArg),
  (passes) => !passes.includes(true),
);
