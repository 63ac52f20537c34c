import iterCuAnyBy from '@numlet/iter-cuany-by';
import { benchOver, drain } from '../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterCuAnyBy', (source) => drain(iterCuAnyBy(source, (x) => x > 2)));
