import bernoulli from '@numlet/random-array-bernoulli';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('bernoulli', bernoulli.factory(0.5, { seed: 1 }));
