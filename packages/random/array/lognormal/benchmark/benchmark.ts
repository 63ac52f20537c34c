import lognormal from '@numlet/random-array-lognormal';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('lognormal', lognormal.factory(1, 0.5, { seed: 1 }));
