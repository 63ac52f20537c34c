import incrmmax from '@numlet/stats-incr-mmax';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrmmax', incrmmax);
