import exponential from '@numlet/random-base-exponential';
import { testScalar } from '../../../../base/families/random/random/test/suite.ts';
import { testFit } from '../../../../base/families/random/variates/test/suite.ts';

testScalar('exponential', exponential, 'exponential');
testFit('exponential', exponential);
