import binomial from '@numlet/random-array-binomial';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('binomial', binomial.factory(20, 0.3, { seed: 1 }));
