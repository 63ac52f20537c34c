import iterSomeBy from '@numlet/iter-some-by';
import { benchOver } from '../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterSomeBy', (source) => iterSomeBy(source, 2, (x) => x > 2));
