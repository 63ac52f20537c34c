import weibull from '@numlet/random-base-weibull';
import { testScalar } from '../../../../base/random/test/suite.ts';
import { testFit } from '../../../../base/variates/test/suite.ts';

testScalar('weibull', weibull, 'weibull');
testFit('weibull', weibull);
