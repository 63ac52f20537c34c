import linear from '@numlet/interpolate-linear';
import { close, test } from '@numlet/testing';
import { testInterpolator, testNeverOvershoots } from '../../../base/families/signal/interpolation/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

testInterpolator(linear, table);
testNeverOvershoots(linear);

test('an integral is untouched by a large value beyond its limits', (t) => {
  close(t, linear([0, 1, 2, 3, 4, 5], [1e300, 1, 1, 1, 1, 1]).integral(1.5, 4.5), 3, 1e-15);
});
