import { isVisibleFrom } from '../../symbols/declared';
import { qualifierOf, simpleName } from '../../symbols/names';
import type { Annotation, CodeFile, TypeName, TypeSymbol } from '../../symbols/symbols';
import { resolveName } from '../symbols/scope';
import { sourceOf } from '../symbols/source-of';
import { stringLiteral } from '../syntax/tokens';
import type { FileEditor } from './file-editor';

/** Whether code in `target` can name a class that `from` names. */
export function canName({ name, declaration, isGuess }: TypeName, from: CodeFile, target: TypeSymbol): boolean {
  const to = sourceOf(target);
  // A subclass also sees the protected types that it inherits.
  if (declaration) {
    return (
      isVisibleFrom(declaration, to.file) ||
      (resolveName(declaration.name, to).declaration === declaration && !!declaration.outer)
    );
  }
  if (!isGuess || from === to.file) return true;
  // Its package is unknown, so the other file must already get at it in the same way.
  const wildcards = (file: CodeFile): string[] =>
    file.outline.imports.filter((entry) => entry.isWildcard).map((entry) => entry.name);
  const isSameGuess =
    !!resolveName(simpleName(name), to).isGuess && wildcards(from).every((one) => wildcards(to.file).includes(one));
  return isSameGuess && from.outline.packageName === to.file.outline.packageName;
}

/** Writes an annotation in another class, with its names imported and its constants spelled out. */
export type Relocated = (editor: FileEditor) => string;

export function relocate(annotation: Annotation, to: TypeSymbol): Relocated | undefined {
  const { scope: from } = sourceOf(annotation);
  if (from.type === to) return () => annotation.text;
  if (!canName(annotation.type, from.file, to)) return undefined;
  const attributes: Relocated[] = [];
  for (const [key, { values }] of annotation.attributes) {
    const parts: Relocated[] = [];
    for (const { text, constant, classLiteral } of values) {
      const holder =
        classLiteral ?? (/^[A-Z][\w$.]*\.[\w$]+$/.test(text) ? resolveName(qualifierOf(text), from) : undefined);
      if (constant !== undefined && !/^['\d-]/.test(text)) {
        parts.push(() => (typeof constant === 'string' ? stringLiteral(constant) : String(constant)));
      } else if (/^(?:'.+'|-?\d[\w.]*)$/.test(text)) parts.push(() => text);
      else if (holder && canName(holder, from.file, to)) {
        parts.push((editor) => `${editor.spell(holder, to)}.${simpleName(text)}`);
      } else return undefined;
    }
    const prefix = key === 'value' && annotation.attributes.size === 1 ? '' : `${key} = `;
    attributes.push(
      (editor) =>
        prefix + (parts.length === 1 ? parts[0]!(editor) : `{${parts.map((part) => part(editor)).join(', ')}}`),
    );
  }
  return (editor) => {
    const list = attributes.map((attribute) => attribute(editor)).join(', ');
    return `@${editor.spell(annotation.type, to)}${list && `(${list})`}`;
  };
}
