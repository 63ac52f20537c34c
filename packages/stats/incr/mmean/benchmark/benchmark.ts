import incrmmean from '@numlet/stats-incr-mmean';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrmmean', incrmmean);
