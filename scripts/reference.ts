import { publicTypes } from './public-types.js';
import { catalog } from '../catalog/public-types.js';
import { areas } from '../catalog/row.js';

const introduction = `<!-- Written by \`npm run generate\` from the TSDoc in src/. Do not edit. -->

# Reference

These rules hold for every type:

- \`F\` must be callable, \`Args\` is a tuple that may be readonly, and \`Position\` counts parameters from 0.
- A query that nothing matches gives \`never\`. A function with more than 256 overloads gives \`TooManyOverloads\`.
- Listing or rewriting a union of functions distributes. A call of one must be accepted by every member, and
  may have as many arguments as the longest takes.
- Inside a generic function, a type can be used as [the hand-written one](migrating.md#hand-written-signatures) can.
- \`never\` gives \`never\`, and \`any\` reads as \`(...args: any[]) => any\`.

The entry points \`ts-overloads/strict-bind\` and \`ts-overloads/strict-call\` are described in the
[recipes](recipes.md#native-bind-call-and-apply).`;

/** The text of docs/reference.md, before formatting. */
export function renderReference(): string {
  const types = publicTypes();
  const sections = Object.entries(areas).flatMap(([area, title]) => [
    `## ${title}`,
    ...Object.keys(catalog)
      .filter((name) => catalog[name]!.area === area)
      .map((name) => types.find((type) => type.name === name)!)
      .map(({ name, heading, documentation }) => `### ${name}\n\n\`${heading}\`\n\n${documentation}`),
  ]);
  return [introduction, ...sections].join('\n\n');
}
