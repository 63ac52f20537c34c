import every from '@numlet/ndarray-every';
import { testQuantifier } from '../../../base/truth/test/suite.ts';

testQuantifier(every, 'every');
