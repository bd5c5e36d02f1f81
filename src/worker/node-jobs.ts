import { heapPage } from '../figures/heap-page.ts';
import { pagesRead } from '../figures/pages-read.ts';
import { compareQueries } from '../grader/compare-queries.ts';
import { datasetFaults } from '../grader/dataset-faults.ts';
import { describe } from '../grader/describe.ts';
import { audit } from '../grader/mutants/audit.ts';
import { designAudit } from '../grader/mutants/design-audit.ts';
import { portabilityFault } from '../grader/portable-result.ts';
import { figureJobs } from './figure-jobs.ts';
import type { Jobs } from './protocol.ts';
import { readerJobs } from './reader-jobs.ts';

/** What the build and the command line can ask of a worker. */
export const nodeJobs = {
  ...readerJobs,
  ...figureJobs,
  compareQueries,
  audit,
  designAudit,
  datasetFaults,
  describe,
  portabilityFault,
  heapPage,
  pagesRead,
} satisfies Jobs;
