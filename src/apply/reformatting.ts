// A command that beanshift runs may rewrite files, and so may a person who saves while it runs. Only the content
// tells them apart.

const COMMENTS_AND_IMPORTS = /\/\/.*|\/\*[^]*?\*\/|^\s*import\s[^;'"]*(?:;|['"].*)/gm;
/** Formatters add and drop brackets, commas, semicolons and quotes, so those are no tokens here. */
const TOKEN = /[\w$\x80-\xff]+|[^\s(){},;'"]/g;

export function differsInWhiteSpaceOnly(left: Buffer, right: Buffer): boolean {
  const squeezed = (bytes: Buffer): string => bytes.toString('latin1').replace(/[ \t\r\n]+/g, '');
  return squeezed(left) === squeezed(right);
}

/** Whether a formatter could have made one of the other: it may also sort things, and rewrite comments and imports. */
export function isReformatting(left: Buffer, right: Buffer): boolean {
  const tokensOf = (bytes: Buffer): string =>
    (bytes.toString('latin1').replace(COMMENTS_AND_IMPORTS, ' ').match(TOKEN) ?? []).sort().join(' ');
  return differsInWhiteSpaceOnly(left, right) || tokensOf(left) === tokensOf(right);
}
