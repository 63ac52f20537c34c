import incrmmae from '@numlet/stats-incr-mmae';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrmmae', incrmmae);
