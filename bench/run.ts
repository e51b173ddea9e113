import { cpus, totalmem } from 'node:os';
import { measureEditor } from './editor.js';
import { measureGenerics } from './generics.js';
import { measureGrowth } from './growth.js';
import { measureLargeMaps, measureMisspeltMethod } from './large-maps.js';
import { measureLodash } from './lodash.js';
import { comparePeers } from './peers.js';
import { measureCorpus, measureImport } from './real-code.js';
import { measureVariance } from './variance.js';
import { measureMistakes, measureWrittenCalls } from './written-calls.js';

const parts: Record<string, () => unknown> = {
  written: measureWrittenCalls,
  mistakes: measureMistakes,
  peers: comparePeers,
  generics: measureGenerics,
  variance: measureVariance,
  editor: measureEditor,
  growth: measureGrowth,
  maps: measureLargeMaps,
  methods: measureMisspeltMethod,
  corpus: measureCorpus,
  import: measureImport,
  lodash: measureLodash,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`,
);
for (const name of chosen) {
  const part = parts[name];
  if (!part) throw new Error(`No part is named ${name}. Choose from: ${Object.keys(parts).join(', ')}.`);
  await part();
}
