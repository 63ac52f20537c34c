import gamma from '@numlet/random-array-gamma';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('gamma', gamma.factory(2, 5, { seed: 1 }));
