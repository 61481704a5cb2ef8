import { endsLine, withComments } from '../../../src/typescript/edit/comments';
import type { Rewrite } from '../../../src/typescript/edit/proposal';
import { type ClassStyle, styleOf } from '../../../src/typescript/edit/style';
import type { Model } from '../../../src/typescript/model/model';
import { placeOf, type ProjectClass } from '../../../src/typescript/symbols/project-class';
import type { ConstructorFacts } from '../../../src/typescript/syntax/facts';
import { endOfLine } from '../../../src/workspace/lines';
import type { Candidate } from './candidates';
import { allowsParameterProperties } from './compiler-obstacles';
import { addParameters, passOn } from './existing-constructor';
import { anchorOf, insertion, ownsLines, rearrange, type Splice } from './member-layout';
import { asList, asPlainField, type ParameterText, plainText, propertyText } from './parameter-text';
import { endOfRequired, type Parameter } from './parameters';
import type { ConstructorEdit } from './planned-constructor';

/** Turns a planned constructor into edits of its class. */
export class Renderer {
  private readonly style: ClassStyle;
  private readonly moved: readonly Candidate[];
  /** The fields stay and are assigned, since parameter properties are not allowed here. */
  private readonly assigns: boolean;

  constructor(
    private readonly owner: ProjectClass,
    private readonly edit: ConstructorEdit,
    model: Model,
  ) {
    this.style = styleOf(owner, model);
    this.moved = [...edit.moved.values()];
    this.assigns = !allowsParameterProperties(owner, model);
  }

  rewrite(): Rewrite {
    const { owner, moved, edit, style } = this;
    const variables = moved.map(({ point }) => point.variable);
    const added = owner.ctor ? undefined : { code: this.newConstructor(), anchor: anchorOf(owner, variables) };
    const splices = [
      ...(this.assigns ? moved.flatMap((candidate) => asPlainField(candidate, style)) : []),
      ...rearrange(owner, this.assigns ? [] : variables, style, added),
      ...(owner.ctor ? this.amend(owner.ctor) : []),
    ];
    return {
      file: owner.file,
      members: moved.map(({ point }) => placeOf(point)),
      edits: splices.map(({ start, end, text }) => ({ file: owner.file.path, start, end, text })),
      imports: [...moved.flatMap(({ respelled }) => respelled.imports), ...edit.imports],
      released: moved.flatMap(({ respelled }) => respelled.released),
      mentioned: edit.parameters.flatMap(({ needs }) => needs.map(({ name }) => name)),
    };
  }

  private textOf(parameter: Parameter): ParameterText {
    const { parameters, moved } = this.edit;
    const candidate = moved.get(parameter);
    if (candidate && !this.assigns) return propertyText(candidate, this.style);
    const initializer = candidate?.point.variable.initializer?.text;
    const isOptional = !initializer && !!parameter.type && parameters.indexOf(parameter) >= endOfRequired(parameters);
    return plainText(parameter, isOptional, initializer);
  }

  private assignments(): string[] {
    const names = this.assigns ? this.moved.map(({ point }) => point.variable.name) : [];
    return names.map((name) => `this.${name} = ${name}${this.style.semicolon}`);
  }

  private newConstructor(): string {
    const { owner, style, edit } = this;
    const passed = edit.inherited.map((parameter) =>
      edit.forwarded.includes(parameter) ? parameter.name : 'undefined',
    );
    const args = passed.slice(0, passed.findLastIndex((name) => name !== 'undefined') + 1);
    const statements = [...(owner.heritage ? [this.superCall(args)] : []), ...this.assignments()];
    const inline = !ownsLines(owner, this.moved[0]!.point.variable);
    const texts = edit.parameters.map((parameter) => this.textOf(parameter));
    const head = `constructor(${asList(texts, style, inline)})`;
    if (statements.length === 0) return `${head} ${style.emptyBody}`;
    if (inline) return `${head} { ${statements.join(style.semicolon ? ' ' : '; ')} }`;
    const newLine = style.lineBreak + style.indent;
    return `${head}${style.braceOnOwnLine ? newLine : ' '}{${this.block(statements)}${newLine}}`;
  }

  private superCall(args: readonly string[]): string {
    const { lineBreak, indent, step, width, semicolon, trailingComma } = this.style;
    const flat = `super(${args.join(', ')})${semicolon}`;
    if ((indent + step + flat).length <= width) return flat;
    const lines = args.map((argument) => lineBreak + indent + step + step + argument).join(',');
    return `super(${lines}${trailingComma}${lineBreak}${indent}${step})${semicolon}`;
  }

  private block(statements: readonly string[]): string {
    const { lineBreak, indent, step } = this.style;
    return statements.map((statement) => `${lineBreak}${indent}${step}${statement}`).join('');
  }

  private amend(ctor: ConstructorFacts): Splice[] {
    const { owner, edit, style } = this;
    const added = edit.parameters.map((parameter) => (parameter.isNew ? this.textOf(parameter) : undefined));
    return [
      ...addParameters(owner, ctor, added, style),
      ...(ctor.superCall ? passOn(owner, ctor.superCall, edit.inherited, style) : []),
      ...this.assign(ctor),
    ];
  }

  private assign({ body, superCall }: ConstructorFacts): Splice[] {
    const statements = this.assignments();
    if (statements.length === 0) return [];
    const { file } = this.owner;
    const { lineBreak, indent } = this.style;
    if (file.text.slice(body.start + 1, body.end - 1).trim() === '') {
      return [{ ...body, text: `{${this.block(statements)}${lineBreak}${indent}}` }];
    }
    const from = superCall?.statementEnd ?? body.start + 1;
    const { end } = withComments(file, { start: from, end: from });
    if (endsLine(file.text, end)) return [insertion(endOfLine(file.text, end), this.block(statements))];
    const opening = /[;{]/.test(file.text[from - 1]!) ? '' : ';';
    return [insertion(from, opening + statements.map((statement) => ` ${statement.replace(/;?$/, ';')}`).join(''))];
  }
}
