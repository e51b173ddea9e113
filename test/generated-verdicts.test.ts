import { testSuites } from '../support/verdicts/recorded.js';
import { generatedSuites } from '../support/verdicts/suites.js';

testSuites(generatedSuites);
