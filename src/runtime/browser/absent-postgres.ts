// Built in the place of PostgreSQL's code for a course that does not offer it.
import { LeftOut } from '../../core/download-error.ts';

export function downloadPostgres(): never {
  throw new LeftOut(
    'This course does not include PostgreSQL, so only SQLite runs here. Its author can add `engines: [postgres]` to `course.yaml`.',
  );
}

export const FILES = {};
