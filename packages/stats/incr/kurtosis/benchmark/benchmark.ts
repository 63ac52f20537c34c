import incrkurtosis from '@numlet/stats-incr-kurtosis';
import { benchCumulative } from '../../../../base/incr/benchmark/suite.ts';

benchCumulative('incrkurtosis', incrkurtosis);
