import ode from '@numlet/integrate-ode';
import { close, fc, property, test, throws } from '@numlet/testing';
import { errorOf, PROBLEMS } from './problems.ts';

const spring = (_t, [x, v]) => [v, -x];
const near = (t, found, expected, bound) => {
  t.equal(found.length, expected.length);
  for (const [i, value] of expected.entries()) close(t, found[i], value, bound);
};

test('it reaches the published ends, and advises the explicit method off the stiff ones', (t) => {
  for (const [name, { f, span, y0, end, method }] of Object.entries(PROBLEMS)) {
    close(t, errorOf(ode(f, span, y0, { method }).at(span[1]), end), 0, method === 'stiff' ? 1e-8 : 1e-5, name);
    if (method === 'stiff') throws(t, () => ode(f, span, y0), RangeError, /use method: 'stiff'/);
  }
});

for (const method of ['explicit', 'stiff']) {
  test(`${method}: rows and dense output are right, forwards and backwards`, (t) => {
    for (const end of [10, -10]) {
      const result = ode(spring, [0, end], [1, 0], { method });
      t.deepEqual([result.t[0], result.t.at(-1), result.y.shape], [0, end, [result.t.length, 2]]);
      near(
        t,
        [...result.y].map((row) => row.get(0)),
        result.t.map(Math.cos),
        1e-7,
      );
      for (let k = 0; k <= 37; k++) close(t, result.at((end * k) / 37)[1], -Math.sin((end * k) / 37), 1e-7);
      throws(t, () => result.at(1.1 * end), RangeError);
    }
    near(
      t,
      ode((_, y) => -y, [0, 2], 1, { at: [2, 0, 1], method }).y,
      [2, 0, 1].map((time) => Math.exp(-time)),
      1e-8,
    );
    t.deepEqual(ode(spring, [1, 1], [1, 0], { method }).at(1), [1, 0]);
  });

  test(`${method}: units do not matter`, (t) => {
    const unit = fc.constantFrom(1e-12, 1, 1e12);
    const holds = (time, a, b) => {
      const [x, v] = ode((_, y) => [(y[1] * a) / b / time, (-y[0] * b) / a / time], [0, 2 * time], [a, 0], {
        method,
      }).at(2 * time);
      return Math.abs(x / a - Math.cos(2)) < 1e-7 && Math.abs(v / b + Math.sin(2)) < 1e-7;
    };
    property(t, fc.property(unit, unit, unit, holds), 40);
    close(t, ode((_, y) => -y / 6e4, [1.7e12, 1.7e12 + 6e4], 1, { method }).y.at(-1), 1 / Math.E, 1e-8);
  });

  test(`${method}: a solution may start from nothing, at any time`, (t) => {
    close(t, ode((time) => 8 * time ** 7, [0, 1], 0, { method }).at(1), 1, 1e-8);
    near(t, ode((time) => [1, +(time > 2.5)], [0, 4], [0, 0], { method }).at(4), [4, 1.5], 1e-7);
    const chain = (_, y) => y.map((value, i) => (y[i - 1] ?? 0) - value);
    close(
      t,
      ode(
        chain,
        [0, 9],
        Array.from({ length: 12 }, (_, i) => +(i === 0)),
        { method },
      ).at(9)[11],
      (9 ** 11 / 39916800) * Math.exp(-9),
      1e-8,
    );
    close(
      t,
      ode((time) => +(Math.abs(time - 50) < 0.5), [0, 100], 0, { method, maxStep: 0.4, atol: 1e-9 }).at(100),
      1,
      1e-6,
    );
  });

  test(`${method}: it finds several events in one step, and pairs that lie close`, (t) => {
    const cubic = ode((time) => 3 * time * time - 24 * time + 41, [0, 10], -42, {
      events: [(_, y) => y],
      method,
      maxStep: 10,
    });
    near(t, cubic.events[0], [2, 3, 7], 1e-9);
    const falls = Object.assign((_, [x]) => x, { direction: -1 });
    const { events } = ode(spring, [0, 9], [1, 0], {
      events: [falls, (_, [x]) => x + 0.99999, (_, [, v]) => v],
      method,
    });
    near(t, events[0], [0.5 * Math.PI, 2.5 * Math.PI], 1e-7);
    near(t, events[1], [Math.acos(-0.99999), 2 * Math.PI - Math.acos(-0.99999)], 1e-5);
    near(t, events[2], [Math.PI, 2 * Math.PI], 1e-7);
    const lands = Object.assign((_, [height]) => height, { terminal: true });
    const flight = ode((_, [, v]) => [v, -10], [0, 100], [0, 15], { events: lands, method });
    near(t, [flight.t.at(-1), ...flight.events[0], flight.y.get(flight.t.length - 1, 1)], [3, 3, -15], 1e-9);
  });

  test(`${method}: what has no solution is refused, with the part so far`, (t) => {
    throws(t, () => ode((_, y) => Math.sqrt(y - 2), [0, 1], 1, { method }), RangeError, /not finite at the start/);
    const { t: times, converged, message } = ode((_, y) => y * y, [0, 2], 1, { method, strict: false });
    t.equal(converged, false);
    t.match(message, /singular/);
    close(t, times.at(-1), 1, 1e-7);
    throws(t, () => ode(spring, [0, 1e3], [1, 0], { method, maxEvaluations: 99 }), RangeError, /99 evaluations/);
    throws(t, () => ode(spring, [0, 1], [1, 0], { method, events: () => NaN }), RangeError, /event is NaN/);
  });
}

test('bad input is refused', (t) => {
  for (const options of [{ t_eval: [0] }, { method: 'RK45' }, { events: 1 }, { events: [1] }, { events: () => true }])
    throws(t, () => ode(spring, [0, 1], [1, 0], options), TypeError);
  for (const options of [{ at: [2] }, { rtol: 0 }, { maxStep: 0 }])
    throws(t, () => ode(spring, [0, 1], [1, 0], options), RangeError);
  throws(t, () => ode(spring, [0, 1, 2], [1, 0]), RangeError, /option at/);
  throws(t, () => ode(() => [1], [0, 1], [1, 0]), RangeError, /length of the result/);
  throws(t, () => ode(() => undefined, [0, 1], [1, 0]), TypeError, /result of f/);
});
