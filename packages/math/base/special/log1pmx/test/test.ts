import log1pmx from '@numlet/math-base-special-log1pmx';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('log1pmx', log1pmx, ['x']);
