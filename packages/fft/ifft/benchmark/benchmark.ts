import ifft from '@numlet/fft-ifft';
import { benchTransform } from '../../../base/fourier/benchmark/suite.ts';

benchTransform('ifft', ifft);
