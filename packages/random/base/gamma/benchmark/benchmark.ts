import gamma from '@numlet/random-base-gamma';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('gamma', () => gamma(2, 5));
