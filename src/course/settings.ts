import { existsSync } from 'node:fs';
import { join } from 'node:path';
import implied from '../../compat/implied-course.json' with { type: 'json' };
import { engineNameSchema } from '../core/exercise.ts';
import { z } from '../core/zod.ts';
import { faceSchema, type Face } from './face.ts';
import type { Problem } from './problem.ts';
import { readYamlFile, type LineFinder } from './yaml-file.ts';

const text = z.string().trim().min(1);

export const settingsSchema = faceSchema.extend({
  dataset: text.describe('The dataset of each lesson and exercise that names no other.'),
  engine: engineNameSchema.default('sqlite').describe('The engine of each lesson and exercise that names no other.'),
  plansIn: z.array(text).default([]).describe('The parts in which every example and exercise offers its plan.'),
  embedExample: text.optional().describe('The exercise in the sample messages on /embed/.'),
  largeTable: z
    .strictObject({
      dataset: text.describe('The dataset that holds the table.'),
      table: text.describe('The name of the table.'),
      scattered: text.describe('An integer column whose values are in no order.'),
      inOrder: text.describe('An integer column in whose order the rows are stored.'),
    })
    .optional()
    .describe('What the figures of storage measure.'),
  topics: z
    .record(z.string(), text)
    .default({})
    .describe('The title of each topic that an exercise may name, in the order of the course.'),
  placement: z
    .array(text)
    .optional()
    .describe('The exercises that the placement asks. By default, up to ten quick ones from across the course.'),
  mistakes: z
    .record(z.string(), text)
    .default({})
    .describe("The path of the lesson that teaches each mistake, by the mistake's name."),
});

export interface Settings extends z.infer<typeof settingsSchema> {
  /** Absent when the folder has no `course.yaml`. */
  written?: { file: string; lineOf: LineFinder };
}

export const settingsFile = (root: string): string => join(root, 'course.yaml');

/** A folder with no `course.yaml` keeps the settings that were built in before there was such a file. */
function writtenSettings(file: string, problems: Problem[]): Settings {
  if (!existsSync(file)) return settingsSchema.parse(implied);
  const { value, lineOf, problems: found } = readYamlFile(file, settingsSchema);
  problems.push(...found);
  // A fault in another field must not leave every exercise without its dataset or its engine.
  const { dataset = '', engine = 'sqlite' } =
    value ?? readYamlFile(file, z.object({ dataset: text, engine: engineNameSchema.catch('sqlite') })).value ?? {};
  return { plansIn: [], topics: {}, mistakes: {}, ...value, dataset, engine, written: { file, lineOf } };
}

/** What is `given` to the integration wins over the file. */
export function readSettings(root: string, problems: Problem[], given: Face = {}): Settings {
  const written = writtenSettings(settingsFile(root), problems);
  return { ...written, ...given, features: { ...written.features, ...given.features } };
}
