import discreteUniform from '@numlet/random-array-discrete-uniform';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('discreteUniform', discreteUniform.factory(1, 6, { seed: 1 }));
