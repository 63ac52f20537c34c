import poisson from '@numlet/random-array-poisson';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('poisson', poisson.factory(4, { seed: 1 }));
