import weibull from '@numlet/random-array-weibull';
import { testArray } from '../../../../base/random/test/suite.ts';

testArray('weibull', weibull, false);
