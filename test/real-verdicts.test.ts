import { testSuites } from '../support/verdicts/recorded.js';
import { realSuites } from '../support/verdicts/suites.js';

testSuites(realSuites);
