import iterCuEveryBy from '@numlet/iter-cuevery-by';
import { benchOver, drain } from '../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterCuEveryBy', (source) => drain(iterCuEveryBy(source, (x) => x < 2)));
