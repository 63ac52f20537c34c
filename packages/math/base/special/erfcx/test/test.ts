import erfcx from '@numlet/math-base-special-erfcx';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('erfcx', erfcx, ['x']);
