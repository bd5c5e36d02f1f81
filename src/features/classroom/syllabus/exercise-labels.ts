import type { ListedExercise } from '../../../core/contents.ts';
import { KINDS } from '../../../core/kinds.ts';
import { ENGINES } from '../../../engine/engines.ts';

export const labelsOf = ({ kind, engine }: ListedExercise): string =>
  KINDS[kind].title + (ENGINES[engine].isLarge ? ` · ${ENGINES[engine].title}` : '');
