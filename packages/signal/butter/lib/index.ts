import { butter } from './main.js';

export { butter as default, butter };
