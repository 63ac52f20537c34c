import incrmmean from '@numlet/stats-incr-mmean';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrmmean', incrmmean);
