// Measures the checker: npm run bench:checker -- [FILE…]. docs/checker.md holds the figures and the method.
import { scoreKnownVerdicts } from './bench/known-verdicts.ts';

for (const file of process.argv.slice(2)) scoreKnownVerdicts(file);
