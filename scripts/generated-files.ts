import { format, resolveConfig } from 'prettier';
import { renderForms } from './forms.js';
import { renderForwarders, renderStrictBind, renderStrictCall } from './forwarders.js';
import { renderPredicates } from './predicates.js';
import { renderInferences, renderSizes, renderStandIns, renderTesters } from './probes.js';
import { renderReference } from './reference.js';
import { renderWindows } from './windows.js';

const renderers: Record<string, () => string> = {
  'src/core/windows.generated.ts': renderWindows,
  'src/core/predicates.generated.ts': renderPredicates,
  'src/generics/combine/sizes.generated.ts': renderSizes,
  'src/generics/apply/stand-ins.generated.ts': renderStandIns,
  'src/generics/apply/inferences.generated.ts': renderInferences,
  'src/generics/type-parameters/testers.generated.ts': renderTesters,
  'src/generics/forms/forms.generated.ts': renderForms,
  'src/forward/forwarders.generated.ts': renderForwarders,
  'src/global/bind.generated.ts': renderStrictBind,
  'src/global/call.generated.ts': renderStrictCall,
  'docs/reference.md': renderReference,
};

/** The path of each generated file, with the text that it should hold. */
export function generatedFiles(): Promise<[path: string, text: string][]> {
  return Promise.all(
    Object.entries(renderers).map(async ([filepath, render]): Promise<[string, string]> => {
      return [filepath, await format(render(), { ...(await resolveConfig(filepath)), filepath })];
    }),
  );
}
