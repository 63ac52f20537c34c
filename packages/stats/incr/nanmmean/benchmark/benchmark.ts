import incrnanmmean from '@numlet/stats-incr-nanmmean';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrnanmmean', incrnanmmean);
