import beta from '@numlet/random-array-beta';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('beta', beta.factory(2, 5, { seed: 1 }));
