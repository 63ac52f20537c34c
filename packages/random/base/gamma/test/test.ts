import gamma from '@numlet/random-base-gamma';
import { testScalar } from '../../../../base/random/test/suite.ts';
import { testFit } from '../../../../base/variates/test/suite.ts';

testScalar('gamma', gamma, 'gamma');
testFit('gamma', gamma);
