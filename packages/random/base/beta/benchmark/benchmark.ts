import beta from '@numlet/random-base-beta';
import { benchDraws } from '../../../../base/random/benchmark/suite.ts';

benchDraws('beta', () => beta(2, 5));
