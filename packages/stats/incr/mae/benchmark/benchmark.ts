import incrmae from '@numlet/stats-incr-mae';
import { benchCumulative } from '../../../../base/families/stats/incr/benchmark/suite.ts';

benchCumulative('incrmae', incrmae);
