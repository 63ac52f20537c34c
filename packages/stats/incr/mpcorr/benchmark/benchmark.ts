import incrmpcorr from '@numlet/stats-incr-mpcorr';
import { benchMoving } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchMoving('incrmpcorr', incrmpcorr);
