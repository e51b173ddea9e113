import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** These stand in for other folders under the same names, and are never in one bundle with them. */
const standIns = /^(engine.erased|global)\b/;

/** Throws if two files declare one name. The bundler would call the second `Name$1`, which then shows in hovers. */
export function assertUniqueNames(folder: string): void {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
    (file) => file.endsWith('.ts') && !standIns.test(file),
  );
  const declaredIn = new Map<string, string>();
  for (const file of files.sort()) {
    for (const [, name] of readFileSync(join(folder, file), 'utf8').matchAll(
      /^(?:export )?(?:type|interface) (\w+)/gm,
    )) {
      if (declaredIn.has(name!)) throw new Error(`${name} is declared in both ${declaredIn.get(name!)} and ${file}.`);
      declaredIn.set(name!, file);
    }
  }
}
