// biome-ignore lint/suspicious/noShadowRestrictedNames: for a number it does what the global does
import isNaN from '@numlet/math-ops-is-nan';
import { testComplex, testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(isNaN, Number.isNaN, { integers: 'bool' });
testComplex(isNaN, (x) => Number.isNaN(x.re) || Number.isNaN(x.im));
