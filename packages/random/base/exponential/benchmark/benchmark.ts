import exponential from '@numlet/random-base-exponential';
import { benchDraws } from '../../../../base/random/benchmark/suite.ts';

benchDraws('exponential', () => exponential(2));
