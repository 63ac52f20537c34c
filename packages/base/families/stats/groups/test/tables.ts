// Random tables and what pandas makes of them, by tools/tables/groups.py. null is a gap.
import fixture from './fixtures/pandas.json' with { type: 'json' };

export const TABLES = fixture.tables;
