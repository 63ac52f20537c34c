import iterCuNoneBy from '@numlet/iter-cunone-by';
import { benchOver, drain } from '../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterCuNoneBy', (source) => drain(iterCuNoneBy(source, (x) => x > 2)));
