import iterSubtract from '@numlet/math-iter-ops-subtract';
import { benchOver, drain } from '../../../../../base/iter/benchmark/suite.ts';

benchOver('iterSubtract', (source) => drain(iterSubtract(source, source[Symbol.iterator](), 3)));
