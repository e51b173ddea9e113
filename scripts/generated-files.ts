import { format, resolveConfig } from 'prettier';
import { renderForms } from './forms.js';
import { renderForwarders, renderStrictBind, renderStrictCall } from './forwarders.js';
import { renderPredicates } from './predicates.js';
import { renderInferences, renderSizes, renderStandIns, renderTesters } from './probes.js';
import { renderReference } from './reference.js';
import { renderNext, renderWindows } from './windows.js';

const renderers: Record<string, () => string> = {
  'src/basic/next.generated.ts': renderNext,
  'src/signature/windows.generated.ts': renderWindows,
  'src/signature/predicates.generated.ts': renderPredicates,
  'src/engine/generic/combine/sizes.generated.ts': renderSizes,
  'src/engine/generic/apply/stand-ins.generated.ts': renderStandIns,
  'src/engine/generic/apply/inferences.generated.ts': renderInferences,
  'src/engine/generic/type-parameters/testers.generated.ts': renderTesters,
  'src/engine/generic/forms/forms.generated.ts': renderForms,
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
