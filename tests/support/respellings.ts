import { COMPARISONS } from '../../src/sql/conditions.ts';
import { Outline } from '../../src/sql/outline.ts';
import { Resolver } from '../../src/sql/resolver.ts';

const MIRRORED = { '<': '>', '>': '<', '<=': '>=', '>=': '<=' };

/** The text with each node for which `respell` has words replaced by them. It is given the way to write the node's parts. */
function written(outline, respell) {
  const write = (span, self) => {
    const own = span.kind && span !== self && respell(span, (part) => write(part, part === span ? span : undefined));
    if (own) return own;
    const parts = outline
      .nodesIn(span)
      .filter((node) => outline.parentOf(node) === (span.kind && span) && node.end > node.start);
    let [text, at] = ['', outline.place(span).from];
    for (const part of parts) {
      text += outline.sql.slice(at, outline.place(part).from) + write(part);
      at = outline.place(part).to;
    }
    return text + outline.sql.slice(at, outline.place(span).to);
  };
  return write(outline.whole);
}

const isComparison = ({ kind, operator, right }) =>
  kind === 'binary' && COMPARISONS.has(operator) && !['ANY', 'ALL', 'SOME'].includes(right.operator);

/** Ways to write a query again that change nothing about what it means. */
export const RESPELLINGS = {
  parentheses: (outline) =>
    written(outline, (node, write) => {
      const holder = outline.parentOf(node);
      const isTest = holder?.test === node || holder?.kind === 'junction';
      const isSide = holder && isComparison(holder);
      return (isTest || isSide) && `(${write(node)})`;
    }),
  order: (outline) =>
    written(
      outline,
      (node, write) => node.kind === 'junction' && node.parts.map(write).reverse().join(` ${node.operator} `),
    ),
  sides: (outline) =>
    written(outline, (node, write) => {
      const side = (part) =>
        part.kind === 'binary' && !/^[-+*/%|]/.test(part.operator) ? `(${write(part)})` : write(part);
      return isComparison(node) && `${side(node.right)} ${MIRRORED[node.operator] ?? node.operator} ${side(node.left)}`;
    }),
  aliases(outline, schema) {
    const resolver = new Resolver(outline, schema);
    const targets = outline.find('core').map(({ target }) => target);
    const isRenamed = (source) => source?.table && !source.columnNames && !targets.includes(source);
    const aliasOf = (source) => `s${source.start}`;
    const ownerOf = (node) =>
      resolver
        .coresAround(node)
        .flatMap((core) => resolver.relationsOf(core))
        .find(({ alias }) => alias === node.qualifier)?.source;
    return written(outline, (node, write) => {
      if (node.kind === 'source' && isRenamed(node)) {
        const condition = node.on ? `ON ${write(node.on)}` : outline.text({ start: node.item.end, end: node.end });
        return `${outline.text(node.joiner)} ${node.table} AS ${aliasOf(node)} ${condition}`;
      }
      return (
        node.qualifier && isRenamed(ownerOf(node)) && `${aliasOf(ownerOf(node))}.${outline.token(node.end - 1).text}`
      );
    });
  },
};

export const respelled = (way, sql, dialect, schema) => RESPELLINGS[way](new Outline(sql, dialect), schema);
