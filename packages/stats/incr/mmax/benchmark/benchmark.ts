import incrmmax from '@numlet/stats-incr-mmax';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrmmax', incrmmax);
