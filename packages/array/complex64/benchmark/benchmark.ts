import Complex64Array from '@numlet/array-complex64';
import { benchPacked } from '../../../base/data/packed/benchmark/suite.ts';

benchPacked(Complex64Array, { re: 1.5, im: 2.5 });
