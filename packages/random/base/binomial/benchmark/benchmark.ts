import binomial from '@numlet/random-base-binomial';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('binomial', () => binomial(20, 0.3));
