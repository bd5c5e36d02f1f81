const anyOf = (...paths: string[]): RegExp => new RegExp(paths.join('|').replaceAll('/', String.raw`[\\/]`));

/** As thirty small files, these would compress much worse. The first is what every page's own scripts need. */
export const CHUNKS = [
  {
    name: 'page-parts',
    test: anyOf(
      'preload-helper',
      'widgets/page/idle',
      'core/this-site',
      'runtime/downloads/(href|page-release|retried-import|download-advice)',
    ),
  },
  { name: 'saved-work', test: anyOf('features/progress/saved-work') },
  {
    name: 'panel-parts',
    test: anyOf(
      'node_modules/preact/',
      'widgets/results/',
      'figures/parts/(Cell|Message|Radios|Chosen)',
      'widgets/editor/(SqlEditor|editor-code|typed-early|vocabulary|sql-syntax)',
      'widgets/panel/',
      'widgets/page/(?!save-file|use-observed)',
      'widgets/figure/(Figures|draw)',
      'widgets/exercise/ExercisePanel',
      'features/progress/(views/StorageRisk|course-host)',
      'features/site/(site-host|site-data|browser-runner)',
      'core/(kinds|progress-changes)',
      'engine/(engines|postgres/size)',
      'src/sql/tokens/statements',
    ),
    minShareCount: 2,
  },
  {
    name: 'figure-parts',
    test: anyOf('widgets/figure/LiveFigure', 'figures/parts/(SheetTable|wrapping)'),
  },
];

/**
 * WebKit runs a worker's own script a second time if another script imports it, and then each job is done twice. So all
 * that a worker needs at its start goes in a chunk, which its own script and those loaded later both import.
 */
export const WORKER_CHUNKS = [
  { name: 'worker-start', tags: ['$initial' as const], test: (id: string): boolean => !id.endsWith('-entry.ts') },
  // Each also takes what it imports and no earlier one has. A check of a design needs the first, and of a view the second too.
  {
    name: 'check-parts',
    test: anyOf(
      'checker/generate/(world|integrity|column-rules|dates)',
      'checker/compare/(rows|guard-recursion|other-answers|variants|order-sites)',
    ),
  },
  { name: 'sandbox', test: anyOf('checker/search/sandbox') },
  { name: 'query-grader', test: anyOf('checker/kinds/query.ts') },
  { name: 'schema-grader', test: anyOf('checker/kinds/schema.ts', 'checker/design/values') },
];
