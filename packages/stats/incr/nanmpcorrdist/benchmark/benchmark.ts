import incrnanmpcorrdist from '@numlet/stats-incr-nanmpcorrdist';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrnanmpcorrdist', incrnanmpcorrdist);
