import exponential from '@numlet/random-base-exponential';
import { testScalar } from '../../../../base/random/test/suite.ts';
import { testFit } from '../../../../base/variates/test/suite.ts';

testScalar('exponential', exponential, 'exponential');
testFit('exponential', exponential);
