import type { AstroIntegration } from 'astro';
import { resolve } from 'node:path';
import type { Course } from '../course/course.ts';
import { problemText } from '../course/problem.ts';

/** Stops a build of faulty content, and makes the dev server follow the files that Astro does not know of. */
export const courseIntegration = (course: Course): AstroIntegration => ({
  name: 'rowcraft-course',
  hooks: {
    'astro:config:setup': ({ command, logger }) => {
      if (course.problems.length === 0) return;
      const report = course.problems.map(problemText).join('\n');
      if (command === 'build') throw new Error(report);
      logger.warn(report);
    },
    'astro:server:setup': ({ server: { watcher } }) => {
      watcher.add(course.root).on('all', (event, path) => {
        if (!path.startsWith(course.root)) return;
        const isKnownPage = course.pages.some((page) => page.file === path);
        const isPageAddedOrGone = path.endsWith('.mdx') && (event === 'unlink' || !isKnownPage);
        // The sidebar is part of the config, so changing it takes a restart.
        const changesSidebar = isPageAddedOrGone || (path.endsWith('chapter.yaml') && event === 'change');
        watcher.emit('change', resolve(changesSidebar ? 'astro.config.mjs' : 'src/astro/content/site-course.ts'));
      });
    },
  },
});
