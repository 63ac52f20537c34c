import incrmmin from '@numlet/stats-incr-mmin';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrmmin', incrmmin);
