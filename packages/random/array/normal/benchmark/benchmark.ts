import normal from '@numlet/random-array-normal';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('normal', normal.factory(100, 15, { seed: 1 }));
