export { type Entry, entriesOf } from './directory.js';
export { extract } from './extract.js';
export { zip } from './write.js';
