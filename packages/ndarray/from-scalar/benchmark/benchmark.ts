import { benchCall } from '@numlet/benchmark';
import fromScalar from '@numlet/ndarray-from-scalar';

benchCall('fromScalar', () => fromScalar(1));
