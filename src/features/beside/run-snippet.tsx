import type { JSX } from 'preact';
import type { Language } from '../../core/beside.ts';
import type { Place } from '../../core/outcome.ts';
import { browserPrograms } from './programs/browser-programs.ts';
import { readTables } from './programs/program-runner.ts';
import { browserRunner } from '../site/browser-runner.ts';
import type { Watch } from '../../runtime/runner.ts';
import { rowCountText } from '../../widgets/results/ResultTable.tsx';
import { announcementOf, RunOutput } from '../../widgets/results/RunOutput.tsx';
import { datasetFile } from '../site/site-data.ts';
import { ProgramOutput } from './ProgramOutput.tsx';

export interface SnippetRequest {
  language: Language | 'sql';
  dataset: string;
  text: string;
  isExpanded: boolean;
}

export interface SnippetRun {
  text: string;
  output: JSX.Element;
  announcement: string;
  /** Where it failed, if that is known. */
  place?: Place;
}

export async function runSnippet(request: SnippetRequest, watch: Watch): Promise<SnippetRun> {
  const { language, text, isExpanded } = request;
  const { dataset, description } = await datasetFile(request.dataset).get(watch.signal);
  if (language === 'sql') {
    const outcome = await browserRunner.run('sqlite', { dataset, sql: text }, watch);
    const output = <RunOutput outcome={outcome} startExpanded={isExpanded} />;
    return { text, output, announcement: announcementOf(outcome), place: outcome.failure?.place };
  }
  const tables = await readTables(browserRunner, dataset, description.schema, { signal: watch.signal });
  const outcome = await browserPrograms.run(language, { code: text, tables }, watch);
  const output = <ProgramOutput language={language} outcome={outcome} startExpanded={isExpanded} />;
  return { text, output, announcement: 'result' in outcome ? `Done: ${rowCountText(outcome.result)}.` : '' };
}
