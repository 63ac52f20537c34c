import beta from '@numlet/random-array-beta';
import { benchArray } from '../../../../base/random/benchmark/suite.ts';

benchArray('beta', beta.factory(2, 5, { seed: 1 }));
