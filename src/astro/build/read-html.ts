import { Parser } from 'htmlparser2';

export interface HtmlFacts {
  ids: Set<string>;
  /** Every address that it links to or loads. */
  addresses: string[];
  inlineScripts: string[];
}

export function readHtml(html: string): HtmlFacts {
  const facts: HtmlFacts = { ids: new Set(), addresses: [], inlineScripts: [] };
  let script: string | undefined;
  new Parser({
    onopentag(name, { id, href, src }) {
      if (id !== undefined) facts.ids.add(id);
      facts.addresses.push(...[href, src].filter((address) => address !== undefined));
      if (name === 'script' && src === undefined) script = '';
    },
    ontext(text) {
      if (script !== undefined) script += text;
    },
    onclosetag() {
      if (script !== undefined) facts.inlineScripts.push(script);
      script = undefined;
    },
  }).end(html);
  return facts;
}
