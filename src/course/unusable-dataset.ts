import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Course } from './course.ts';
import { datasetFile } from './datasets.ts';
import type { Problem } from './problem.ts';

/** Why the course has no dataset of this name, and what to do about it. */
export function unusableDataset({ root, datasets, problems }: Course, name: string): Pick<Problem, 'fault' | 'remedy'> {
  const file = datasetFile(root, name);
  const faults = problems.filter((problem) => problem.file === file).map(({ fault }) => fault);
  if (faults.length > 0)
    return { fault: [`the dataset ${name} has faults.`, ...faults].join('\n'), remedy: `Mend ${file}` };
  if (existsSync(dirname(file)))
    return { fault: `the dataset ${name} has no dataset.yaml.`, remedy: 'Add it. docs/authoring.md lists the fields.' };
  return { fault: `there is no dataset named ${name}.`, remedy: `Use one of: ${[...datasets.keys()].join(', ')}.` };
}
