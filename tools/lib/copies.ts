// V8 tunes a loop to the kinds of array that it has seen, so a loop that serves several is slow for all of them.
//   import { sum as sumFloat32 } from './loop.js' with { copy: 'float32' };
// gives the importer a copy of that module, one for each label: the source has the loop once, and each kind its own.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'rolldown';

const LABEL = /\?copy=\w+$/;

export const copies: Plugin = {
  name: 'copies',
  transform: (code) => code.replace(/from '([^']+)' with \{ copy: '(\w+)' \}/g, "from '$1?copy=$2'"),
  resolveId: (source, importer) => (importer && LABEL.test(source) ? resolve(dirname(importer), source) : null),
  load: (id) => (LABEL.test(id) ? readFileSync(id.replace(LABEL, ''), 'utf8') : null),
};
