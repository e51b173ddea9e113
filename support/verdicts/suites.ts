import { compositionSuites } from '../composition/suites.js';
import { conformanceSuites } from '../conformance/generic-calls.js';
import { genericSuites } from '../random/generic-scenarios.js';
import { slotSuites } from '../slots/suites.js';
import { writtenSuites } from '../written/suites.js';
import type { Suite } from './outcome.js';

export const generatedSuites: Suite[] = [...genericSuites, ...slotSuites, ...compositionSuites];
export const realSuites: Suite[] = [...conformanceSuites, ...writtenSuites];
