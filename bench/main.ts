import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { writeGes } from '../lib/formats/ges/write.js';
import { plant } from './planted.js';
import { SUITE } from './suite.js';

const { write } = new Command('npm run bench --')
  .requiredOption('--write <folder>', 'save the generated problems as GES')
  .parse()
  .opts<{ write: string }>();
mkdirSync(write, { recursive: true });
for (const [name, options] of Object.entries(SUITE)) {
  writeFileSync(join(write, `${name}.xml`), writeGes(plant(options).problem));
}
const rows = Object.keys(SUITE).map((name) => `${name}.xml,0\n`);
writeFileSync(join(write, 'reference.csv'), `file,reference\n${rows.join('')}`);
