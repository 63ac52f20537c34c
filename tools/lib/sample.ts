// The slow checks take samples of a fixed size, so that CI keeps within its time however many packages there are.
import { spawnSync } from 'node:child_process';
import { root } from './shell.ts';

/** The number of commits, or `CHECK_TURN`, with which a failure can be repeated after a further commit. */
export function currentTurn(): number {
  const counted = (): string =>
    spawnSync('git', ['rev-list', '--count', 'HEAD'], { cwd: root, encoding: 'utf8' }).stdout;
  return Number(process.env.CHECK_TURN ?? counted()) || 0;
}

/** At most `size` items, spread over the list. Successive turns take other ones, until each has had its turn. */
export function inTurn<T>(items: readonly T[], size: number, turn: number): T[] {
  const turns = Math.ceil(items.length / size);
  return items.filter((_, i) => i % turns === turn % turns);
}

/** This commit's sample; or every item if `CHECK_ALL` is set, as it is for a release. */
export function sampleOf<T>(items: readonly T[], size: number): T[] {
  return process.env.CHECK_ALL ? [...items] : inTurn(items, size, currentTurn());
}
