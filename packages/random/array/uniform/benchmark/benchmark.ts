import uniform from '@numlet/random-array-uniform';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('uniform', uniform.factory(2, 5, { seed: 1 }));
