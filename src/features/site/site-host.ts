import { seedHash } from '../../core/notebook-seed.ts';
import { siteHas } from '../../core/this-site.ts';
import { href } from '../../runtime/downloads/href.ts';
import type { Host } from '../../widgets/host.ts';
import { browserRunner, figureRunner } from './browser-runner.ts';
import { contentsFile, datasetFile } from './site-data.ts';

/** The course site's workers, datasets and pages, as widgets are handed them. */
export const siteHost: Host = {
  runner: browserRunner,
  figureRunner,
  dataset: datasetFile,
  links: {
    lessons: { contents: contentsFile, address: href },
    notebook: siteHas('notebook') ? (seed) => href('/notebook/') + (seed ? seedHash(seed) : '') : undefined,
  },
};
