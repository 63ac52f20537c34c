import signum from '@numlet/math-special-signum';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(signum, (x) => (x > 0 ? 1 : x < 0 ? -1 : x), { integers: 'int16' });
