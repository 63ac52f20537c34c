import incrmpcorrdist from '@numlet/stats-incr-mpcorrdist';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrmpcorrdist', incrmpcorrdist);
