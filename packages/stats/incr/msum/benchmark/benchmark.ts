import incrmsum from '@numlet/stats-incr-msum';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrmsum', incrmsum);
