// The slow checks take samples of a fixed size, so that CI keeps within its time however many packages there are.
import { allPackages } from './packages.ts';

/** `CHECK_TURN`, or else the number of packages, so that the same files give the same result whatever their history. */
export const currentTurn = (): number => Number(process.env.CHECK_TURN ?? allPackages().length) || 0;

/** At most `size` items, spread over the list. Successive turns take other ones, until each has had its turn. */
export function inTurn<T>(items: readonly T[], size: number, turn: number): T[] {
  const turns = Math.ceil(items.length / size);
  return items.filter((_, i) => i % turns === turn % turns);
}

/** This turn's sample; or every item if `CHECK_ALL` is set, as it is for a release. */
export function sampleOf<T>(items: readonly T[], size: number): T[] {
  return process.env.CHECK_ALL ? [...items] : inTurn(items, size, currentTurn());
}
