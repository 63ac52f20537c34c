import incrmpcorrdist from '@numlet/stats-incr-mpcorrdist';
import { benchMoving } from '../../../../base/incr/benchmark/suite.ts';

benchMoving('incrmpcorrdist', incrmpcorrdist);
