import { z } from '../../core/zod.ts';

export const LEVELS = ['read uncommitted', 'read committed', 'repeatable read', 'serializable'] as const;
export type Level = (typeof LEVELS)[number];

export const CONNECTIONS = ['A', 'B', 'C'] as const;
export type Connection = (typeof CONNECTIONS)[number];

const text = z.string().trim().min(1);

/** A crash belongs to no connection, and has no SQL. */
const stepSchema = z
  .strictObject({
    A: text.optional(),
    B: text.optional(),
    C: text.optional(),
    crash: z.literal(true).optional(),
    note: text.optional(),
  })
  .refine(
    ({ A, B, C, crash }) => [A, B, C, crash].filter(Boolean).length === 1,
    'a step has one statement, under either A or B or C, or else is `crash: true`',
  )
  .transform((step) => ({
    connection: CONNECTIONS.find((name) => step[name]),
    sql: step.A ?? step.B ?? step.C ?? '',
    note: step.note,
  }));

export const scenarioSchema = z.strictObject({
  title: text,
  setup: text,
  /** A query that shows what is committed. A separate connection runs it after every step. */
  watch: text,
  steps: z.array(stepSchema).min(1),
  /** The levels to record, each with what the reader should see there. */
  levels: z.partialRecord(z.enum(LEVELS), text).refine((levels) => Object.keys(levels).length > 0, 'name a level'),
});
export type Scenario = z.infer<typeof scenarioSchema>;

export const levelsOf = ({ levels }: Scenario): Level[] => LEVELS.filter((level) => level in levels);

export const connectionsOf = ({ steps }: Scenario): Connection[] =>
  CONNECTIONS.filter((name) => name !== 'C' || steps.some(({ connection }) => connection === name));

/** A bare BEGIN is sent with the level that is being recorded. */
export const statementAt = (level: Level, sql: string): string =>
  sql.replace(/^BEGIN(?=;?$)/i, `BEGIN ISOLATION LEVEL ${level.toUpperCase()}`);

/** All that decides a recording. Titles and notes can be reworded without a server. */
export const scriptOf = (scenario: Scenario): string =>
  JSON.stringify([
    scenario.setup,
    scenario.watch,
    levelsOf(scenario).map((level) => [
      level,
      scenario.steps.map(({ connection, sql }) => [connection, statementAt(level, sql)]),
    ]),
  ]);
