import DOMPurify from 'dompurify';
import temml from 'temml';
import { markdownHtml } from './markdown-html.ts';

/** Prose alone. With no styles, classes, ids, media, forms or SVG, only an image can fetch, and nothing can restyle. */
const ALLOWED = {
  ALLOWED_TAGS:
    `a abbr b blockquote br caption cite code dd del details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6
    hr i img ins kbd li mark ol p pre q s samp small span strong sub summary sup table tbody td tfoot th thead tr u ul
    var`.split(/\s+/),
  ALLOWED_ATTR: 'align alt colspan data-formula href open rowspan src start title width'.split(' '),
  ALLOW_DATA_ATTR: false,
  ALLOW_ARIA_ATTR: false,
};

const element = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, fields: Partial<HTMLElementTagNameMap[Tag]> = {}) =>
  Object.assign(document.createElement(tag), fields);

/** Only an image that is written into the text is shown. */
function withhold(image: HTMLImageElement): void {
  const source = image.getAttribute('src') ?? '';
  if (/^data:image\//i.test(source)) return image.setAttribute('alt', image.alt);
  const fields = { className: 'absent-image', textContent: `Image: ${image.alt || source}` };
  const isLinkable = /^(https?:)?\/\//i.test(source) && !image.closest('a');
  image.replaceWith(isLinkable ? element('a', { ...fields, href: source }) : element('span', fields));
}

/** The page has the only `h1`. */
function demote(heading: Element): void {
  const lower = document.createElement(`h${Math.min(Number(heading.tagName[1]) + 1, 6)}`);
  lower.append(...heading.childNodes);
  heading.replaceWith(lower);
}

function typeset(formula: HTMLElement): void {
  const tex = formula.textContent;
  try {
    temml.render(tex, formula, {
      displayMode: formula.dataset.formula === 'display',
      throwOnError: true,
      maxSize: [20, 200],
    });
    for (const labelled of formula.querySelectorAll('[id]')) labelled.removeAttribute('id');
  } catch {
    formula.replaceChildren(element('code', { textContent: tex, title: 'This formula could not be read.' }));
  }
}

/** Markdown from anyone, as nodes that are safe to put in the page. */
export function renderMarkdown(source: string): DocumentFragment {
  // The fragment belongs to an inert document, where an image fetches nothing.
  const fragment =
    DOMPurify.sanitize(markdownHtml(source), { ...ALLOWED, RETURN_DOM_FRAGMENT: true }) ?? new DocumentFragment();
  fragment.querySelectorAll('img').forEach(withhold);
  fragment.querySelectorAll('h1, h2, h3, h4, h5').forEach(demote);
  fragment.querySelectorAll<HTMLElement>('[data-formula]').forEach(typeset);
  for (const link of fragment.querySelectorAll('a'))
    Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
  // These scroll when they are too wide, which a keyboard can do only with focus.
  for (const wide of fragment.querySelectorAll<HTMLElement>('table, [data-formula=display]')) wide.tabIndex = 0;
  return fragment;
}
