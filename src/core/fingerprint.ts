/**
 * Eight hexadecimal digits that change with the data (FNV-1a). It is no proof against forgery. Not `crypto.subtle`,
 * which a site without HTTPS lacks.
 */
export function fingerprintOf(data: unknown): string {
  const text = JSON.stringify(data);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
