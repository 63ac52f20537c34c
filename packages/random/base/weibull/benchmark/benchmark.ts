import weibull from '@numlet/random-base-weibull';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('weibull', () => weibull(1.5, 10));
