import { benchCall } from '@numlet/benchmark';
import trapezoid from '@numlet/integrate-trapezoid';

const y = Float64Array.from({ length: 1e4 }, (_, i) => Math.sin(i));

benchCall('trapezoid of 10^4', () => trapezoid(y, 0.1));
