import { unique } from '../../../support/collections';
import { startOfLine } from '../../../workspace/lines';
import { nestedIn } from '../../symbols/annotations';
import { contains } from '../../symbols/declared';
import { nextWord, qualifierOf, simpleName } from '../../symbols/names';
import type { BoundFile, Program, WordUsage } from '../../symbols/program';
import type { Annotation, Body, TypeName } from '../../symbols/symbols';
import type { JavaText } from '../syntax/java-text';
import { resolveName, type Scope } from './scope';
import type { SourceBody } from './source-body';
import { SourceType } from './source-type';

const BEFORE_ASSIGNMENT = /[\s)]*(?:(?:[-+*/%&|^]|<<|>>>?)?=(?!=)|\+\+|--|\/[*/])/y;
const AFTER_INCREMENT = /(?:\+\+|--)[\s\w$.(]*$/;

const BEFORE_COMPARISON = /[\s)]*(?:[!=]=|\/[*/])/y;
const MAY_BE = { write: mayAssign, comparison: mayCompare };

/** A Java file in one program. As a scope it means the file's top level. */
export class BoundJavaFile implements BoundFile, Scope {
  readonly types: readonly SourceType[];
  readonly typeVariables = [];
  private knownNames?: Map<string, TypeName>;

  constructor(
    readonly program: Program,
    readonly file: JavaText,
  ) {
    const { typeNames, fullTypeNames } = file.outline;
    if (typeNames.length === 1) {
      this.types = [new SourceType(this, typeNames[0]!, fullTypeNames[0]!)];
      return;
    }
    const byName = new Map<string, SourceType>();
    typeNames.forEach((name, index) => {
      const outer = byName.get(qualifierOf(name));
      byName.set(name, new SourceType(outer ?? this, simpleName(name), fullTypeNames[index]!, outer));
    });
    this.types = [...byName.values()];
  }

  get resolved(): Map<string, TypeName> {
    return (this.knownNames ??= new Map());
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

  bodiesWith(word: string, usage?: WordUsage): Body[] {
    const { text } = this.file;
    const bodies: Body[] = [];
    for (let at = nextWord(text, word, 0); at !== -1; at = nextWord(text, word, at + 1)) {
      const body = (!usage || MAY_BE[usage](text, at, at + word.length)) && this.bodyAt(at);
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

function mayCompare(text: string, start: number, end: number): boolean {
  BEFORE_COMPARISON.lastIndex = end;
  if (BEFORE_COMPARISON.test(text)) return true;
  let at = text.endsWith('this.', start) ? start - 'this.'.length : start;
  while (at > 0 && /[\s(]/.test(text[at - 1]!)) at--;
  // After a dot or a comment, the operator may stand further off.
  return /[!=]=$|[./]$|\/\//.test(text.slice(startOfLine(text, at), at));
}
