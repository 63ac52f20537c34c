import every from '@numlet/ndarray-every';
import { testQuantifier } from '../../../base/families/ndarray/truth/test/suite.ts';

testQuantifier(every, 'every');
