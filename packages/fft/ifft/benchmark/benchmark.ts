import ifft from '@numlet/fft-ifft';
import { benchTransform } from '../../../base/families/fft/fourier/benchmark/suite.ts';

benchTransform('ifft', ifft);
