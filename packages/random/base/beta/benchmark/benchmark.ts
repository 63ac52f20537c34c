import beta from '@numlet/random-base-beta';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('beta', () => beta(2, 5));
