import { resolve } from 'node:path';
import { root } from './root.js';

export const subjectPath = resolve(root, 'subject.ts');

/** Gives a compiler host's `getSourceFile` the text of each subject, and has it parse every other file only once. */
export function sourceReader<Version, File>(parse: (path: string, text: string, version: Version) => File) {
  const parsed = new Map<string, File | undefined>();
  return (subjects: Map<string, string>, readFromDisk: (path: string, version: Version) => File | undefined) =>
    (path: string, version: Version): File | undefined => {
      if (subjects.has(resolve(path))) return parse(path, subjects.get(resolve(path))!, version);
      if (!parsed.has(path)) parsed.set(path, readFromDisk(path, version));
      return parsed.get(path);
    };
}
