import iterSomeBy from '@numlet/iter-some-by';
import { benchOver } from '../../../base/iter/benchmark/suite.ts';

benchOver('iterSomeBy', (source) => iterSomeBy(source, 2, (x) => x > 2));
