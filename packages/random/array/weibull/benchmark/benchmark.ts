import weibull from '@numlet/random-array-weibull';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('weibull', weibull.factory(1.5, 10, { seed: 1 }));
