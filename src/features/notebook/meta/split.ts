import type { EngineName } from '../../../core/exercise.ts';
import type { Place } from '../../../core/outcome.ts';
import { readToken } from '../../../sql/tokens/tokens.ts';

export interface Segment extends Place {
  /** A meta-command, as opposed to a run of SQL statements. */
  meta: boolean;
}

const META_COMMAND = /(?:\\[a-z?]|\.[a-z]).*/iy;

/** A meta-command stands where a statement could start, and runs to the end of its line. */
export function splitMetaCommands(script: string, dialect: EngineName): Segment[] {
  const segments: Segment[] = [];
  let from = 0;
  let holdsSql = false;
  let betweenStatements = true;
  for (let at = 0; at < script.length;) {
    META_COMMAND.lastIndex = at;
    const command = betweenStatements && META_COMMAND.exec(script)?.[0];
    if (command) {
      if (holdsSql) segments.push({ meta: false, from, to: at });
      segments.push({ meta: true, from: at, to: at + command.length });
      from = at += command.length;
      holdsSql = false;
      continue;
    }
    const { kind, key, to } = readToken(script, at, dialect);
    if (kind !== 'space' && kind !== 'comment') {
      betweenStatements = key === ';';
      holdsSql ||= !betweenStatements;
    }
    at = to;
  }
  return holdsSql ? [...segments, { meta: false, from, to: script.length }] : segments;
}
