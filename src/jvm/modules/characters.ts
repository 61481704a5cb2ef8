/**
 * A byte that is no character of its file's encoding is read as a lone surrogate, so that it can be written back.
 * Strict parsers reject those, and one stray byte in a comment should not cost a whole build file.
 */
export function withoutStrayBytes(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}
