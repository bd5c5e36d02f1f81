// What `run_autograder` runs, inside gradescope.zip. `scripts/build-kits.ts` bundles it with all that it needs.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { pool } from '../../course/worker/pool.ts';
import { readKeyFile } from '../../features/classroom/homework/model/homework-file.ts';
import { markStudent } from '../../features/classroom/marking/points/key-examiner.ts';
import { givenFileOf, sourcesAt } from '../grade-sources.ts';

const root = resolve(process.env.AUTOGRADER_DIR || '/autograder');
const submission = join(root, 'submission');

const key = readKeyFile(readFileSync(join(root, 'source', 'key.json'), 'utf8'));
if ('fault' in key) throw new Error(`key.json ${key.fault}.`);

const files = sourcesAt(submission, () => false, true)
  .map(givenFileOf)
  .map((file) => ({ ...file, path: relative(submission, file.path) || 'submission' }));
const { points, notes, questions } = await markStudent(key.homework, files, pool);

const unjudged = questions.filter((question) => question.points === undefined).map(({ id }) => id);
const advice = `No points were given for ${unjudged.join(', ')}, which could not be judged. Submit again, or ask your instructor to mark it.`;
const results = {
  score: points,
  output: [...notes, ...(unjudged.length > 0 ? [advice] : [])].join('\n'),
  output_format: 'text',
  tests: questions.map((question) => ({
    name: question.id,
    score: question.points ?? 0,
    max_score: question.maxPoints,
    output: question.feedback,
    output_format: 'text',
    visibility: 'visible',
  })),
};
mkdirSync(join(root, 'results'), { recursive: true });
writeFileSync(join(root, 'results', 'results.json'), `${JSON.stringify(results, null, 2)}\n`);
