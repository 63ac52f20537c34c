import exponential from '@numlet/random-base-exponential';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('exponential', () => exponential(2));
