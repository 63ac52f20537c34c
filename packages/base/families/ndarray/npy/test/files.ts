// Files that NumPy wrote, by tools/tables/npy.py.
import table from './fixtures/numpy.json' with { type: 'json' };

export const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

function revive(value) {
  if (Array.isArray(value)) return { re: Number(value[0]), im: Number(value[1]) };
  return typeof value === 'string' ? Number(value) : value;
}

export const READ = table.read.map((entry) => ({
  ...entry,
  values: entry.values.map(revive),
  file: bytesOf(atob(entry.file)),
}));

export const REFUSED = Object.fromEntries(
  Object.entries(table.refused).map(([name, file]) => [name, bytesOf(atob(file))]),
);

export const CONVERTED = table.converted.map((entry) => ({ ...entry, file: bytesOf(atob(entry.file)) }));

export const ARCHIVES = Object.fromEntries(
  Object.entries(table.archives).map(([name, file]) => [name, bytesOf(atob(file))]),
);
