import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from '../../core/zod.ts';
import type { Problem } from '../../course/problem.ts';
import { readYamlFile, type LineFinder } from '../../course/yaml-file.ts';

const text = z.string().trim().min(1);

const versionSchema = z.strictObject({
  code: text,
  /** Markdown: how this language differs from SQL. */
  note: text,
  /** It gives other rows than the SQL, on purpose. */
  differs: z.boolean().default(false),
});

const taskSchema = z.strictObject({
  id: z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'use lower-case words joined by hyphens'),
  title: text,
  sql: text,
  /** Row order counts when the rows are compared. */
  ordered: z.boolean().default(false),
  /** The database refuses the SQL, on purpose. */
  fails: z.boolean().default(false),
  ruby: versionSchema,
  javascript: versionSchema,
  /** Shown, and never run. */
  activeRecord: text.optional(),
});

const fileSchema = z.strictObject({ title: text, dataset: text, tasks: z.array(taskSchema).min(1) });

/** One job, done in SQL, in Ruby and in JavaScript. */
export type BesideTask = z.infer<typeof taskSchema>;

export interface BesideFile extends z.infer<typeof fileSchema> {
  file: string;
  lineOf: LineFinder;
}

/** Reads the tasks that a `<Beside tasks="name" />` shows. `source` is where that stands. */
export function readBeside(
  root: string,
  name: string,
  source: Pick<Problem, 'file' | 'line'>,
  problems: Problem[],
): BesideFile | undefined {
  const file = join(root, 'beside', `${name}.yaml`);
  if (!existsSync(file)) {
    problems.push({ ...source, fault: `there is no file beside/${name}.yaml.`, remedy: 'Fix the name, or add it.' });
    return undefined;
  }
  const { value, lineOf, problems: found } = readYamlFile(file, fileSchema);
  problems.push(...found);
  return value && { ...value, file, lineOf };
}
