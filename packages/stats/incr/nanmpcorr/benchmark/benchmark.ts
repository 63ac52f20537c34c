import incrnanmpcorr from '@numlet/stats-incr-nanmpcorr';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrnanmpcorr', incrnanmpcorr);
