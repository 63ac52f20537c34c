import normal from '@numlet/random-base-normal';
import { benchDraws } from '../../../../base/families/random/random/benchmark/suite.ts';

benchDraws('normal', () => normal(100, 15));
