import iterSubtract from '@numlet/math-iter-ops-subtract';
import { benchOver, drain } from '../../../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterSubtract', (source) => drain(iterSubtract(source, source[Symbol.iterator](), 3)));
