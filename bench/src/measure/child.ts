// The process that runs one job and prints its result as JSON.
import { GROWTHS, WORKLOADS } from '../catalogue.js';
import type { Cost, Timing } from '../results.js';
import { measureCost } from './cost.js';
import type { CostJob, RaceJob } from './job.js';
import { runRaces } from './race.js';

function find<Item extends { id: string }>(items: readonly Item[], id: string): Item {
  const item = items.find((each) => each.id === id);
  if (!item) throw new Error(`there is no benchmark ${id}`);
  return item;
}

function perform(job: RaceJob | CostJob): Promise<Timing[][]> | Cost {
  if ('rounds' in job) {
    const races = job.ids.map((id) => find(WORKLOADS, id).prepare());
    return runRaces(races, job.programs, job.rounds, job.milliseconds);
  }
  const race = find(GROWTHS, job.id).prepare(job.factor);
  const contestant = race.contestants.find(({ name }) => name === job.name);
  if (contestant?.kind !== 'charstar') throw new Error(`${job.id} has no contestant ${job.name}`);
  return measureCost(race, contestant);
}

console.log(JSON.stringify(await perform(JSON.parse(process.argv[2] ?? ''))));
