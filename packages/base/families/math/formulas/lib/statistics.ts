// The reductions of a bare variable go to the routines' own loops, which are quicker than folds and need one pass.
import type { View } from '@numlet/base-ndarray';
import { meanOfLanes, sumOfLanes } from '@numlet/base-reduce-sum';
import { spreadOfLanes } from '@numlet/base-reduce-variance';

type Statistic = (out: View, x: View, dims: number, correction: number) => void;

export const STATISTICS: ReadonlyMap<string, Statistic> = /* @__PURE__ */ new Map<string, Statistic>([
  ['sum', sumOfLanes],
  ['mean', meanOfLanes],
  ...(['variance', 'stdev', 'nanvariance', 'nanstdev'] as const).map((name) => [name, spreadOfLanes(name)] as const),
]);
