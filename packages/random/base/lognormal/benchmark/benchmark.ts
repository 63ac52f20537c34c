import lognormal from '@numlet/random-base-lognormal';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('lognormal', () => lognormal(1, 0.5));
