import { cpus } from 'node:os';
import { large, memory, stepping, workers } from './browser';
import { census } from './census';
import { critical } from './critical';
import { anytime, bonus, exact, settled } from './gap';
import { outline } from './outline';
import { baseline, paper, published, scaling, thin } from './paper';
import { pathwidth } from './pathwidth';
import { limits, reading } from './reading';
import { problems, tables } from './tables';

const PARTS = {
  reading,
  limits,
  paper,
  published,
  scaling,
  thin,
  workers,
  outline,
  stepping,
  memory,
  large,
  exact,
  bonus,
  anytime,
  settled,
  critical,
  baseline,
  pathwidth,
  census,
  tables,
  problems,
};
const asked = process.argv.slice(2);
if (asked.some((name) => !(name in PARTS))) {
  console.error(`Usage: npm run bench -- [${Object.keys(PARTS).join('] [')}]`);
  process.exit(2);
}
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  console.log(`\n${name}`);
  await PARTS[name]();
}
