import incrnanmpcorr from '@numlet/stats-incr-nanmpcorr';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrnanmpcorr', incrnanmpcorr);
