import ts from 'typescript';

export interface Import {
  specifier: string;
  /** Where it stands in the file's text. */
  at: number;
  isTypeOnly?: boolean;
  /** It is in a `<script>` of an `.astro` file. */
  isInPage?: boolean;
}

function namedBy(node: ts.Node): { name?: ts.Node; isTypeOnly?: boolean } {
  if (ts.isImportDeclaration(node))
    return { name: node.moduleSpecifier, isTypeOnly: node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword };
  if (ts.isExportDeclaration(node)) return { name: node.moduleSpecifier, isTypeOnly: node.isTypeOnly };
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
    return { name: node.argument.literal, isTypeOnly: true };
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return { name: node.arguments[0] };
  if (ts.isNewExpression(node) && node.arguments?.[1]?.getText() === 'import.meta.url')
    return { name: node.arguments[0] };
  return {};
}

function inScript(file: string, code: string, offset = 0): Import[] {
  const found: Import[] = [];
  const visit = (node: ts.Node): void => {
    const { name, isTypeOnly } = namedBy(node);
    if (name && ts.isStringLiteralLike(name))
      found.push({ specifier: name.text, at: offset + name.getStart(), isTypeOnly });
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true));
  return found;
}

/** Each match, which must be of the specifier alone. */
const matching = (text: string, pattern: RegExp): Import[] =>
  [...text.matchAll(pattern)].map(({ 0: specifier, index }) => ({ specifier, at: index }));

const inStyles = (text: string): Import[] => matching(text, /(?<=@import (?:url\()?['"])[^'"]+/g);

function inAstro(text: string): Import[] {
  const [frontmatter = ''] = /(?<=^---)[^]*?(?=\n---)/.exec(text) ?? [];
  const scripts = [...text.matchAll(/(?<=<script\b[^>]*(?<!\/)>)[^]*?(?=<\/script>)/g)];
  const inPage = [
    ...scripts.flatMap(({ 0: code, index }) => inScript('script.ts', code, index)),
    ...matching(text, /(?<=<script\b[^>]*\bsrc=")[^"]+/g),
  ];
  return [
    ...inScript('frontmatter.ts', frontmatter, '---'.length),
    ...inPage.map((each) => ({ ...each, isInPage: true })),
    ...inStyles(text),
  ];
}

/** Every file or package that a source file names: by any kind of import, or as `new URL(…, import.meta.url)`. */
export const importsIn = (file: string, text: string): Import[] =>
  file.endsWith('.css') ? inStyles(text) : file.endsWith('.astro') ? inAstro(text) : inScript(file, text);
