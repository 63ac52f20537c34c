import binomcoefln from '@numlet/math-base-special-binomcoefln';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('binomcoefln', binomcoefln, ['n', 'k']);
