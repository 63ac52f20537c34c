import incrmmae from '@numlet/stats-incr-mmae';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrmmae', incrmmae);
