import chisquare from '@numlet/random-array-chisquare';
import { benchArray } from '../../../../base/families/random/random/benchmark/suite.ts';

benchArray('chisquare', chisquare.factory(3, { seed: 1 }));
