import iterAdd from '@numlet/math-iter-ops-add';
import { benchOver, drain } from '../../../../../base/iter/benchmark/suite.ts';

benchOver('iterAdd', (source) => drain(iterAdd(source, source[Symbol.iterator](), 3)));
