/** Pages that every copy of the site has, whatever its content. */
export const SITE_PAGES = [
  '/progress/',
  '/notebook/',
  '/notebook/guide/',
  '/syllabus/',
  '/syllabus/gradebook/',
  '/embed/',
  '/instructors/',
];
