import bernoulli from '@numlet/random-base-bernoulli';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('bernoulli', () => bernoulli(0.5));
