import exponential from '@numlet/random-array-exponential';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('exponential', exponential.factory(2, { seed: 1 }));
