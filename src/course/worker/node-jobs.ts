import { heapPage } from '../../figures/heap-page/heap-page.ts';
import { pagesRead } from '../../figures/pages-read/pages-read.ts';
import { compareQueries } from '../../checker/compare-queries.ts';
import { datasetFaults } from '../../checker/dataset-faults.ts';
import { describe } from '../../checker/describe.ts';
import { audit } from '../../checker/mutants/audit.ts';
import { designAudit } from '../../checker/mutants/design-audit.ts';
import { portabilityFault } from '../../checker/portable-result.ts';
import { behavesLike } from '../../checker/tutor/findings/known-wrong/known-wrong.ts';
import { figureJobs } from '../../figures/jobs.ts';
import type { Jobs } from '../../runtime/protocol.ts';
import { readerJobs } from '../../runtime/reader-jobs.ts';

/** What the build and the command line can ask of a worker. */
export const nodeJobs = {
  ...readerJobs,
  ...figureJobs,
  compareQueries,
  audit,
  behavesLike,
  designAudit,
  datasetFaults,
  describe,
  portabilityFault,
  heapPage,
  pagesRead,
} satisfies Jobs;
