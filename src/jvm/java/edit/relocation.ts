import { isAccessible, isVisibleFrom } from '../../symbols/declared';
import { qualifierOf, simpleName } from '../../symbols/names';
import type { Annotation, CodeFile, TypeName, TypeSymbol } from '../../symbols/symbols';
import { fieldNamed } from '../symbols/constants';
import { resolveName, type Scope } from '../symbols/scope';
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

/** Writes an annotation in another class, with its names imported. */
export type Relocated = (editor: FileEditor) => string;

/** A constant under its own name, if `to` can use that. Otherwise the caller spells out its value. */
export function relocateConstant(text: string, from: Scope, to: TypeSymbol): Relocated | undefined {
  const field = /^[\w$.]+$/.test(text) ? fieldNamed(text, from) : undefined;
  if (!field) return undefined;
  const { owner, name } = field;
  const isOpen = owner.kind === 'interface' || isAccessible(field, owner, to.file);
  const isAncestor = [...from.program.hierarchy.ancestry(to)].includes(owner);
  const isInherited = isAncestor && (isOpen || field.modifiers.includes('protected'));
  if (isInherited && fieldNamed(name, sourceOf(to)) === field) return () => name;
  // Another module's class may not be on the class path.
  const isNear = isAncestor || sourceRootOf(owner) === sourceRootOf(to);
  if (!isOpen || !isNear || !isVisibleFrom(owner, to.file)) return undefined;
  return (editor) => `${editor.spell({ name: owner.fullName, declaration: owner }, to)}.${name}`;
}

function sourceRootOf({ file, packageName }: TypeSymbol): string {
  return file.path.slice(0, Math.max(0, file.path.lastIndexOf('/') - packageName.length));
}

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
        const literal = typeof constant === 'string' ? stringLiteral(constant) : String(constant);
        parts.push(relocateConstant(text, from, to) ?? (() => literal));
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
