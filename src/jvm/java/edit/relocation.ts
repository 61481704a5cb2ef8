import type { Annotation } from '../model/annotation';
import type { Scope } from '../model/declaration';
import type { TypeName } from '../model/types';
import { stringLiteral } from '../syntax/tokens';
import type { FileEditor } from './file-editor';
import type { Program } from '../model/program';
import { qualifierOf, simpleName } from '../facts';

/** Whether code in `to` can name a class that `from` names. */
export function canName(program: Program, { name, declaration, isGuess }: TypeName, from: Scope, to: Scope): boolean {
  // A subclass also sees the protected types that it inherits.
  if (declaration) {
    return (
      declaration.isVisibleFrom(to) ||
      (program.typeName(declaration.name, to).declaration === declaration && !!declaration.outer)
    );
  }
  if (!isGuess || from.file === to.file) return true;
  // Its package is unknown, so the other file must already get at it in the same way.
  const wildcards = ({ file }: Scope): string[] =>
    file.outline.imports.filter((entry) => entry.isWildcard).map((entry) => entry.name);
  const isSameGuess =
    !!program.typeName(simpleName(name), to).isGuess && wildcards(from).every((one) => wildcards(to).includes(one));
  return isSameGuess && from.file.outline.packageName === to.file.outline.packageName;
}

/** Writes an annotation in another class, with its names imported and its constants spelled out. */
export type Relocated = (editor: FileEditor) => string;

export function relocate(program: Program, annotation: Annotation, to: Scope): Relocated | undefined {
  const { scope: from } = annotation;
  if (from === to) return () => annotation.text;
  if (!canName(program, annotation.type, from, to)) return undefined;
  const attributes: Relocated[] = [];
  for (const [key, { values }] of annotation.attributes) {
    const parts: Relocated[] = [];
    for (const { text, constant, classLiteral } of values) {
      const holder =
        classLiteral ?? (/^[A-Z][\w$.]*\.[\w$]+$/.test(text) ? program.typeName(qualifierOf(text), from) : undefined);
      if (constant !== undefined && !/^['\d-]/.test(text)) {
        parts.push(() => (typeof constant === 'string' ? stringLiteral(constant) : String(constant)));
      } else if (/^(?:'.+'|-?\d[\w.]*)$/.test(text)) parts.push(() => text);
      else if (holder && canName(program, holder, from, to)) {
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
