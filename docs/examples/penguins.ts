// A multiple regression with a factor: how much heavier is a penguin with longer flippers, within its species?
// Data: Palmer Station Antarctica LTER, collected by Kristen Gorman, as published in vega-datasets.
import { ols } from 'numlet/stats';
import { readRecords } from './support/records.ts';

interface Penguin {
  Species: string;
  'Flipper Length (mm)': number | null;
  'Body Mass (g)': number | null;
}

const birds = readRecords<Penguin>('penguins.json');
const columns = birds.map((bird) => ({ flipper: bird['Flipper Length (mm)'], species: bird.Species }));
const mass = birds.map((bird) => bird['Body Mass (g)']);

export const model = ols(columns, mass, { missing: 'drop' });
export const predicted = model.predict({ flipper: 210, species: 'Gentoo' }, { interval: 'prediction' });

console.log(model.print());
console.log(
  `A Gentoo with flippers of 210 mm weighs from ${predicted.lower.toFixed(0)} to ${predicted.upper.toFixed(0)} g.`,
);
