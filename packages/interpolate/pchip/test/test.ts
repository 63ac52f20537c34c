import pchip from '@numlet/interpolate-pchip';
import { testInterpolator, testNeverOvershoots } from '../../../base/families/signal/interpolation/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

testInterpolator(pchip, table);
testNeverOvershoots(pchip);
