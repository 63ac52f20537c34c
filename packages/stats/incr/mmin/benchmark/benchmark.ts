import incrmmin from '@numlet/stats-incr-mmin';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrmmin', incrmmin);
