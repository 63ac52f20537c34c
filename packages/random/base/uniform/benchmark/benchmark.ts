import uniform from '@numlet/random-base-uniform';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('uniform', () => uniform(2, 5));
