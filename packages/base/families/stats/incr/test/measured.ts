// Makes an accumulator of each kind, by name, for the test of allocation.
import increwmean from '@numlet/stats-incr-ewmean';
import increwstdev from '@numlet/stats-incr-ewstdev';
import increwvariance from '@numlet/stats-incr-ewvariance';
import incrkurtosis from '@numlet/stats-incr-kurtosis';
import incrsketch from '@numlet/stats-incr-sketch';
import incrskewness from '@numlet/stats-incr-skewness';
import * as all from './all.ts';

/** Each is read while it is empty, as a user may. */
const makers = (factories, arg) =>
  Object.entries(factories).map(([name, factory]) => [
    name,
    () => {
      const acc = factory.length > 0 ? factory(arg) : factory();
      acc();
      return acc;
    },
  ]);

export const measured = Object.fromEntries([
  ...makers({ ...all, incrskewness, incrkurtosis }, 9),
  ...makers({ increwmean, increwvariance, increwstdev }, 0.1),
  ['incrsketch', incrsketch],
]);
