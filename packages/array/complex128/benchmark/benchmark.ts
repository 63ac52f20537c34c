import Complex128Array from '@numlet/array-complex128';
import { benchPacked } from '../../../base/data/packed/benchmark/suite.ts';

benchPacked(Complex128Array, { re: 1.5, im: 2.5 });
