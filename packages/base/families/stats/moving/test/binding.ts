import { testBinding } from '@numlet/testing/node';

export function testMovingBinding(name) {
  const matrix = () => [new Float64Array(6), 3, 1, 0];
  testBinding(name, 'lines', () => [2, 3, 2, 2, 1, ...matrix(), ...matrix(), ...matrix()], [4]);
}
