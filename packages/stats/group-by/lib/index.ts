import { typeError } from '@numlet/base-check';
import { type Groups, groupsOf, type Key, type KeyColumn, type KeyOf } from '@numlet/base-groups';
import type { ArrowTable } from '@numlet/base-tables';

/** The groups of the rows that have equal keys, in the order of those. */
function groupBy<Column extends KeyColumn>(keys: Column): Groups<KeyOf<Column>[]>;
function groupBy(keys: ArrowTable): Groups<Record<string, (Key | null)[]>>;
function groupBy<Columns extends { [Name in keyof Columns]: KeyColumn }>(
  keys: Columns & object,
): Groups<{ [Name in keyof Columns]: KeyOf<Columns[Name]>[] }>;
function groupBy(keys: unknown, ...surplus: unknown[]): Groups {
  if (surplus.length > 0)
    throw typeError('groupBy', 'a second argument', 'absent (several keys go in a record)', surplus[0]);
  return groupsOf('groupBy', 'keys', keys);
}

export { groupBy as default, groupBy };
