import iterDivide from '@numlet/math-iter-ops-divide';
import { benchOver, drain } from '../../../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterDivide', (source) => drain(iterDivide(source, source[Symbol.iterator](), 3)));
