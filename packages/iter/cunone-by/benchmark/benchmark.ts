import iterCuNoneBy from '@numlet/iter-cunone-by';
import { benchOver, drain } from '../../../base/iter/benchmark/suite.ts';

benchOver('iterCuNoneBy', (source) => drain(iterCuNoneBy(source, (x) => x > 2)));
