import incrmsum from '@numlet/stats-incr-msum';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrmsum', incrmsum);
