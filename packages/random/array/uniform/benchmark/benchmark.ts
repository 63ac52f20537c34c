import uniform from '@numlet/random-array-uniform';
import { benchArray } from '../../../../base/random/benchmark/suite.ts';

benchArray('uniform', uniform.factory(2, 5, { seed: 1 }));
