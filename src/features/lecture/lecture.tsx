import { render } from 'preact';
import { adoptStyles } from '../../widgets/page/adopt-styles.ts';
import { Controls } from './Controls.tsx';
import styles from './lecture.css?inline';
import { focusHeading, sectionsOf, showOnly, type Section } from './sections.ts';

adoptStyles(styles);

/** Shows the lesson one section at a time, from the one that the address points at. */
export function openLecture(opener: HTMLElement | null): void {
  const root = document.documentElement;
  const title = document.querySelector('h1');
  const content = document.querySelector('.sl-markdown-content');
  if (!title || !content || root.hasAttribute('data-lecture')) return;
  const sections = sectionsOf(title, content);
  const holder = document.body.appendChild(document.createElement('div'));

  const close = (section: Section): void => {
    render(null, holder);
    holder.remove();
    root.removeAttribute('data-lecture');
    showOnly(sections);
    const address = new URL(location.href);
    address.searchParams.delete('lecture');
    history.replaceState(history.state, '', address);
    section.heading.scrollIntoView();
    if (section.heading === title) opener?.focus();
    else focusHeading(section);
  };

  root.setAttribute('data-lecture', '');
  render(
    <Controls
      sections={sections}
      hasNotes={content.querySelector('.speaker-notes') !== null}
      nextLesson={document.querySelector<HTMLAnchorElement>('a[rel=next]')?.pathname}
      onClose={close}
    />,
    holder,
  );
}
