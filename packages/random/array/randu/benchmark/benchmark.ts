import randu from '@numlet/random-array-randu';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('randu', randu.factory({ seed: 1 }));
