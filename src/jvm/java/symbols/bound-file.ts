import { unique } from '../../../support/collections';
import { nestedIn } from '../../symbols/annotations';
import { contains } from '../../symbols/declared';
import { nextWord, qualifierOf, simpleName } from '../../symbols/names';
import type { BoundFile, Program } from '../../symbols/program';
import type { Annotation, Body, TypeName } from '../../symbols/symbols';
import type { JavaText } from '../syntax/java-text';
import { resolveName, type Scope } from './scope';
import type { SourceBody } from './source-body';
import { SourceType } from './source-type';

const BEFORE_ASSIGNMENT = /[\s)]*(?:(?:[-+*/%&|^]|<<|>>>?)?=(?!=)|\+\+|--|\/[*/])/y;
const AFTER_INCREMENT = /(?:\+\+|--)[\s\w$.(]*$/;

/** A Java file in one program. As a scope it means the file's top level. */
export class BoundJavaFile implements BoundFile, Scope {
  readonly types: readonly SourceType[];
  readonly typeVariables = [];
  readonly resolved = new Map<string, TypeName>();

  constructor(
    readonly program: Program,
    readonly file: JavaText,
  ) {
    const byName = new Map<string, SourceType>();
    for (const name of file.outline.typeNames) {
      const outer = byName.get(qualifierOf(name));
      byName.set(name, new SourceType(outer ?? this, simpleName(name), outer));
    }
    this.types = [...byName.values()];
  }

  typeAt(offset: number): SourceType | undefined {
    return this.types.findLast(({ facts }) => contains(facts.body, offset));
  }

  bodyAt(offset: number): SourceBody | undefined {
    return this.typeAt(offset)?.bodyAt(offset);
  }

  annotationAt(offset: number): Annotation | undefined {
    const around = (list: readonly Annotation[]): Annotation | undefined => {
      const found = list.find((annotation) => contains(annotation, offset));
      return found && (around(nestedIn(found, ...found.attributes.keys())) ?? found);
    };
    const type = this.types.findLast((one) => contains(one, offset));
    const methods = type ? [...type.methods, ...type.constructors].filter((method) => contains(method, offset)) : [];
    const declared = type ? [type, ...type.fields, ...type.recordComponents, ...methods] : [];
    return around([...declared, ...methods.flatMap(({ parameters }) => parameters)].flatMap((one) => one.annotations));
  }

  resolve(written: string): TypeName {
    return resolveName(written, this);
  }

  resolveAt(written: string, offset: number): TypeName {
    return resolveName(written, this.typeAt(offset) ?? this);
  }

  bodiesWith(word: string, usage?: 'write'): Body[] {
    const { text } = this.file;
    const bodies: Body[] = [];
    for (let at = nextWord(text, word, 0); at !== -1; at = nextWord(text, word, at + 1)) {
      const body = (!usage || mayAssign(text, at, at + word.length)) && this.bodyAt(at);
      if (body) bodies.push(body);
    }
    return unique(bodies);
  }

  localMembers(annotationNames: readonly string[]): ReturnType<BoundFile['localMembers']> {
    const { localAnnotations } = this.file.outline;
    const telling = localAnnotations.filter(({ text }) => annotationNames.includes(simpleName(text)));
    return unique(telling.flatMap(({ start }) => this.bodyAt(start) ?? [])).flatMap(({ owner, localMembers }) =>
      localMembers.flatMap(({ name, annotations }) => annotations.map((annotation) => ({ name, owner, annotation }))),
    );
  }
}

/** Spares parsing the many bodies that plainly only read the name. */
function mayAssign(text: string, start: number, end: number): boolean {
  BEFORE_ASSIGNMENT.lastIndex = end;
  return BEFORE_ASSIGNMENT.test(text) || AFTER_INCREMENT.test(text.slice(Math.max(0, start - 80), start));
}
