import { benchCall } from '@numlet/benchmark';
import pinv from '@numlet/linalg-pinv';

const A = Array.from({ length: 60 }, (_, i) => Array.from({ length: 40 }, (_, j) => Math.sin(i * j + i)));
benchCall('pinv of 60 by 40', () => pinv(A));
