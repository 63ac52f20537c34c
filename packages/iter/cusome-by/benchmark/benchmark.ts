import iterCuSomeBy from '@numlet/iter-cusome-by';
import { benchOver, drain } from '../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterCuSomeBy', (source) => drain(iterCuSomeBy(source, 2, (x) => x > 2)));
