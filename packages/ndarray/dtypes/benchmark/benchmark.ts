import { benchCall } from '@numlet/benchmark';
import dtypes from '@numlet/ndarray-dtypes';

benchCall('dtypes', () => dtypes('real'));
