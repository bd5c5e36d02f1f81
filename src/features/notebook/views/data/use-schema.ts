import { useEffect, useRef, useState } from 'preact/hooks';
import type { EngineName } from '../../../../core/exercise.ts';
import type { Schema } from '../../../../core/schema.ts';
import { ENGINES } from '../../../../engine/engines.ts';
import type { Session } from '../../workbook/session.ts';
import { problemText } from '../state/desk.ts';
import { useObserved } from '../../../../widgets/page/use-observed.ts';

export interface SchemaState {
  schema?: Schema;
  dialect?: EngineName;
  problem?: string;
  /** Present while the tables are not read, because that would download PostgreSQL unasked. */
  ask?: () => void;
  /** Present with a problem. */
  retry?: () => void;
}

/** The tables of the database in use, read again after each change to it. */
export function useSchema(session: Session): SchemaState {
  useObserved(session);
  const { connections, current } = session.saved();
  const saved = connections.find(({ name }) => name === current)?.database;
  const [read, setRead] = useState<SchemaState & { of?: string }>({});
  const [isAsked, setAsked] = useState(false);
  const [retries, setRetries] = useState(0);
  const first = useRef(new Map<string | undefined, unknown>()).current;
  if (!first.has(current)) first.set(current, saved);
  // A database that has changed since it was first seen has its engine running already.
  const isWanted = (saved !== undefined && !ENGINES[saved.engine].isLarge) || isAsked || first.get(current) !== saved;

  useEffect(() => {
    if (current === undefined || !isWanted) return;
    let isLatest = true;
    session
      .withDatabase(current, (database) => database.schema())
      .then(
        (schema) => isLatest && setRead({ of: current, schema, dialect: saved?.engine }),
        (error) =>
          isLatest && setRead({ of: current, problem: problemText(error), retry: () => setRetries(retries + 1) }),
      );
    return () => void (isLatest = false);
  }, [current, saved, isWanted, retries]);

  if (!isWanted) return { ask: () => setAsked(true) };
  return read.of === current ? read : {};
}
