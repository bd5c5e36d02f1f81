import type { JSX } from 'preact';
import { syllabusUrl, type Syllabus } from '../../../core/syllabus.ts';
import { href } from '../../../runtime/downloads/href.ts';
import type { Plan } from './plan.ts';
import { summaryOf } from './summary.ts';
import { Tally } from './Tally.tsx';
import { useReader } from './use-reader.ts';

type Listed = Pick<Syllabus, 'name' | 'title' | 'description'> & Pick<Plan, 'work' | 'minutes'>;

export function SyllabusList({ syllabi }: { syllabi: Listed[] }): JSX.Element {
  const reader = useReader();
  return (
    <ul class="cards">
      {syllabi.map(({ name, title, description, work, minutes }) => (
        <li key={name} class="panel">
          <h3>
            <a href={href(syllabusUrl(name))}>{title}</a>
          </h3>
          {description && <p>{description}</p>}
          <p class="facts">{summaryOf(work, minutes)}</p>
          <Tally work={work} reader={reader} />
        </li>
      ))}
    </ul>
  );
}
