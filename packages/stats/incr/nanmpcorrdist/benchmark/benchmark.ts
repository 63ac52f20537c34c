import incrnanmpcorrdist from '@numlet/stats-incr-nanmpcorrdist';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrnanmpcorrdist', incrnanmpcorrdist);
