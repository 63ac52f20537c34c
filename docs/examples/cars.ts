// A logistic regression: do weight and power tell whether a car of the 1970s was American?
// Data: the cars of Ramos and Donoho's 1983 Data Expo, as published in vega-datasets.
import { glm } from 'numlet/stats';
import { readRecords } from './support/records.ts';

interface Car {
  Origin: string;
  Weight_in_lbs: number;
  Horsepower: number | null;
}

const cars = readRecords<Car>('cars.json');
const columns = { weight: cars.map((car) => car.Weight_in_lbs), horsepower: cars.map((car) => car.Horsepower) };
const isAmerican = cars.map((car) => car.Origin === 'USA');

export const model = glm(columns, isAmerican, { family: 'binomial', missing: 'drop' });
export const predicted = model.predict({ weight: 3000, horsepower: 100 });

const [low, high] = model.ci[1].map((slope) => Math.exp(100 * slope).toFixed(2));
console.log(model.print());
console.log(`100 lb more multiply the odds by ${low} to ${high}.
A car of 3000 lb and 100 hp is American with probability ${predicted.toFixed(2)}.`);
