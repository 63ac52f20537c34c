import iterCuSome from '@numlet/iter-cusome';
import { benchOver, drain } from '../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterCuSome', (source) => drain(iterCuSome(source, 2)));
