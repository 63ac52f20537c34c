import rfft from '@numlet/fft-rfft';
import { testTransform } from '../../../base/families/fft/fourier/test/suite.ts';

testTransform('rfft', rfft);
