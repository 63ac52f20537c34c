import incrnanmmean from '@numlet/stats-incr-nanmmean';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrnanmmean', incrnanmmean);
