import weibull from '@numlet/random-base-weibull';
import { testScalar } from '../../../../base/families/random/random/test/suite.ts';
import { testFit } from '../../../../base/families/random/variates/test/suite.ts';

testScalar('weibull', weibull, 'weibull');
testFit('weibull', weibull);
