import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { lessonsIn, type ListedLesson } from '../../core/contents.ts';
import { contentsFile } from '../site/site-data.ts';
import { href } from '../../runtime/downloads/href.ts';

async function savedLessons(): Promise<ListedLesson[]> {
  const lessons = lessonsIn(await contentsFile.get());
  const copies = await Promise.all(lessons.map(({ url }) => caches.match(href(url), { ignoreVary: true })));
  return lessons.filter((_, index) => copies[index]);
}

export function SavedLessons(): JSX.Element {
  const [lessons, setLessons] = useState<ListedLesson[]>([]);
  // The page is of use without the list.
  useEffect(() => void savedLessons().then(setLessons, () => undefined), []);
  return (
    <section hidden={lessons.length === 0}>
      <h2>Lessons that work offline</h2>
      <ul>
        {lessons.map(({ url, title }) => (
          <li key={url}>
            <a href={href(url)}>{title}</a>
          </li>
        ))}
      </ul>
    </section>
  );
}
