import fft from '@numlet/fft-fft';
import { benchTransform } from '../../../base/families/fft/fourier/benchmark/suite.ts';

benchTransform('fft', fft);
