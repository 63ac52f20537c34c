import { firwin } from './main.js';

export { firwin as default, firwin };
