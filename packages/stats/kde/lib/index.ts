import { kde } from './main.js';

export { kde as default, kde };
