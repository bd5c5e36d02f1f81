/// <reference lib="dom" />
/** A lesson's opening, or a second-level heading and what follows it. */
export interface Section {
  heading: HTMLElement;
  blocks: Element[];
}

export function sectionsOf(title: HTMLElement, content: Element): Section[] {
  const sections: Section[] = [{ heading: title, blocks: [] }];
  for (const block of content.children) {
    // An exercise's title may be an h2 too, but it is deeper in.
    const heading = block.matches('.sl-heading-wrapper') ? block.querySelector('h2') : null;
    if (heading) sections.push({ heading, blocks: [] });
    sections.at(-1)?.blocks.push(block);
  }
  return sections.filter(({ blocks }, index) => blocks.length > 0 || index === sections.length - 1);
}

/** The section that holds what the address points at, or else the first. */
export function addressedSection(sections: Section[]): number {
  const target = [...document.querySelectorAll('main [id]')].find(
    ({ id }) => `#${encodeURIComponent(id)}` === location.hash,
  );
  return Math.max(
    sections.findIndex(({ blocks }) => blocks.some((block) => block.contains(target ?? null))),
    0,
  );
}

/** Hides the rest where they stand, so that their islands keep their drafts and results. With no section, shows all. */
export function showOnly(sections: Section[], shown?: Section): void {
  for (const section of sections) {
    for (const block of section.blocks)
      block.toggleAttribute('data-offstage', shown !== undefined && section !== shown);
  }
}

export function focusHeading({ heading }: Section): void {
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}
