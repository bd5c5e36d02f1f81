import type { EngineName } from '../core/exercise.ts';
import { POSTGRES_LABEL } from './postgres/size.ts';

/** What can be known of an engine without loading it. */
interface EngineFacts {
  title: string;
  /** Too large to fetch unasked, and slow to start again. So it gets one worker, which keeps to one dataset where it can. */
  isLarge: boolean;
  /** Shown beside SQL that needs it. */
  label?: string;
  /** Put before a query, it gives the plan. */
  explain: string;
}

export const ENGINES: Record<EngineName, EngineFacts> = {
  sqlite: { title: 'SQLite', isLarge: false, explain: 'EXPLAIN QUERY PLAN' },
  postgres: { title: 'PostgreSQL', isLarge: true, label: POSTGRES_LABEL, explain: 'EXPLAIN' },
};
