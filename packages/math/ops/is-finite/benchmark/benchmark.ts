// biome-ignore lint/suspicious/noShadowRestrictedNames: for a number it does what the global does
import isFinite from '@numlet/math-ops-is-finite';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(isFinite, [[-1, 1]]);
