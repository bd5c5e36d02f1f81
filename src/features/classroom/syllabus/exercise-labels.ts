import type { ListedExercise } from '../../../core/contents.ts';

const KIND_NAMES: Record<ListedExercise['kind'], string> = {
  query: 'Query',
  change: 'Change',
  schema: 'Schema',
  tune: 'Tune',
  predict: 'Predict',
};

export const labelsOf = ({ kind, engine }: ListedExercise): string =>
  KIND_NAMES[kind] + (engine === 'postgres' ? ' · PostgreSQL' : '');
