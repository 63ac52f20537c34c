import clamp from '@numlet/math-special-clamp';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(clamp, (x, low, high) => Math.min(high, Math.max(low, x)), { integers: 'int16' });
