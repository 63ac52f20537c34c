import weibull from '@numlet/random-array-weibull';
import { testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('weibull', weibull, false);
