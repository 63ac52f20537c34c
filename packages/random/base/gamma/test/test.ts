import gamma from '@numlet/random-base-gamma';
import { testScalar } from '../../../../base/families/random/random/test/suite.ts';
import { testFit } from '../../../../base/families/random/variates/test/suite.ts';

testScalar('gamma', gamma, 'gamma');
testFit('gamma', gamma);
