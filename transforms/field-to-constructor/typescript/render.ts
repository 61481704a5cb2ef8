import { commentsWithin, endsLine, startsLine, withComments } from '../../../src/typescript/edit/comments';
import type { Rewrite } from '../../../src/typescript/edit/proposal';
import { type ClassStyle, styleOf } from '../../../src/typescript/edit/style';
import type { ConstructorFacts, SuperCall } from '../../../src/typescript/syntax/facts';
import type { Model } from '../../../src/typescript/wiring/model';
import { placeOf, type ProjectClass } from '../../../src/typescript/wiring/types';
import { endOfLine, indentAt, startOfLine } from '../../../src/workspace/lines';
import type { Candidate } from './candidates';
import type { ConstructorEdit } from './constructor-plan';
import { anchorOf, ownsLines, rearrange, type Splice } from './member-layout';
import {
  asLines,
  asList,
  existingText,
  type ParameterText,
  plainText,
  propertyText,
  withoutDefinite,
} from './parameter-text';
import { endOfRequired, type Parameter } from './parameters';

const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });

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
    this.assigns = !model.layout.settingsOf(owner.file.path).parameterProperties;
  }

  rewrite(): Rewrite {
    const { owner, moved, edit, style } = this;
    const slots = moved.map(({ point }) => point.slot);
    const added = owner.ctor ? undefined : { code: this.newConstructor(), anchor: anchorOf(owner, slots)! };
    const splices = [
      ...(this.assigns ? moved.flatMap((candidate) => this.undecorate(candidate)) : []),
      ...rearrange(owner, this.assigns ? [] : slots, style, added),
      ...(owner.ctor ? this.amend(owner.ctor) : []),
    ];
    return {
      file: owner.file,
      members: moved.map(({ point }) => placeOf(point)),
      edits: splices.map(({ start, end, text }) => ({ file: owner.file.path, start, end, text })),
      imports: [...moved.flatMap(({ decorators }) => decorators.imports), ...edit.imports],
      released: moved.flatMap(({ decorators }) => decorators.released),
      mentioned: edit.parameters.flatMap(({ needs }) => needs.map(({ name }) => name)),
    };
  }

  private textOf(parameter: Parameter): ParameterText {
    const { parameters, moved } = this.edit;
    const candidate = moved.get(parameter);
    if (candidate && !this.assigns) return propertyText(candidate, this.style);
    const initializer = candidate?.point.slot.initializer?.text;
    const isOptional = !initializer && !!parameter.type && parameters.indexOf(parameter) >= endOfRequired(parameters);
    return plainText(parameter, isOptional, initializer);
  }

  /** Leaves a field without its decorators, its `!` and its default. */
  private undecorate({ point: { slot, marks }, decorators }: Candidate): Splice[] {
    const { file } = this.owner;
    const comments = commentsWithin(file, decorators).filter(
      (one) => !marks.some(({ start, end }) => start < one.start && one.end < end),
    );
    const kept = comments.map(
      ({ start, end }) => file.text.slice(start, end) + this.style.lineBreak + this.style.indent,
    );
    const { initializer, type, nameSpan } = slot;
    const equals = initializer && file.text.indexOf('=', type?.end ?? nameSpan.end);
    const withoutDefault = type || file.path.match(/jsx?$/) ? equals : undefined;
    return [
      { start: decorators.start, end: decorators.end, text: kept.join('') },
      ...withoutDefinite(slot, file),
      ...(withoutDefault
        ? [
            {
              start: file.text.slice(0, withoutDefault).trimEnd().length,
              end: slot.end - Number(file.text[slot.end - 1] === ';'),
              text: '',
            },
          ]
        : []),
    ];
  }

  private assignments(): string[] {
    const names = this.assigns ? this.moved.map(({ point }) => point.slot.name) : [];
    return names.map((name) => `this.${name} = ${name}${this.style.semicolon}`);
  }

  private newConstructor(): string {
    const { owner, style, edit } = this;
    const passed = edit.inherited.map((parameter) =>
      edit.forwarded.includes(parameter) ? parameter.name : 'undefined',
    );
    const args = passed.slice(0, passed.findLastIndex((name) => name !== 'undefined') + 1);
    const statements = [
      ...(owner.heritage ? [`super(${args.join(', ')})${style.semicolon}`] : []),
      ...this.assignments(),
    ];
    const inline = !ownsLines(owner, this.moved[0]!.point.slot);
    const head = `constructor(${asList(
      edit.parameters.map((parameter) => this.textOf(parameter)),
      style,
      inline,
    )})`;
    if (statements.length === 0) return `${head} ${style.emptyBody}`;
    if (inline) return `${head} { ${statements.join(style.semicolon ? ' ' : '; ')} }`;
    return `${head}${style.braceOnOwnLine ? style.lineBreak + style.indent : ' '}{${this.block(statements)}${style.lineBreak}${style.indent}}`;
  }

  private block(statements: readonly string[]): string {
    const { lineBreak, indent, step } = this.style;
    return statements.map((statement) => `${lineBreak}${indent}${step}${statement}`).join('');
  }

  private amend(ctor: ConstructorFacts): Splice[] {
    return [...this.addParameters(ctor), ...(ctor.superCall ? this.passOn(ctor.superCall) : []), ...this.assign(ctor)];
  }

  private addParameters({ parameters: old, list }: ConstructorFacts): Splice[] {
    const {
      owner: { file },
      style,
      edit,
    } = this;
    const { text } = file;
    const spans = old.map((slot) => withComments(file, slot));
    const last = old.at(-1);
    const comments = commentsWithin(file, list);
    const isOnePerLine = !!last && startsLine(text, list.end) && spans.every(({ start }) => startsLine(text, start));
    const hasLooseComment = comments.some(
      ({ start }) => !spans.some((span) => span.start <= start && start < span.end),
    );
    if (!isOnePerLine && !hasLooseComment) {
      const remaining = [...old];
      const texts = edit.parameters.map((one) =>
        one.isNew ? this.textOf(one) : existingText(file, remaining.shift()!, style),
      );
      return [{ ...list, text: asList(texts, style, !ownsLines(this.owner, this.owner.ctor!)) }];
    }

    // The list keeps its lines, and new parameters go between them.
    const indent = isOnePerLine ? indentAt(text, spans[0]!.start) : style.indent + style.step;
    const linesOf = (added: readonly Parameter[], lastComma: string): string =>
      asLines(
        added.map((one) => this.textOf(one)),
        indent,
        style,
        lastComma,
      );
    const lastOld = edit.parameters.findLastIndex(({ isNew }) => !isNew);
    const within = edit.parameters.slice(0, lastOld + 1).filter(({ isNew }) => isNew);
    const behind = edit.parameters.slice(lastOld + 1);
    const before = spans[edit.parameters.indexOf(within[0]!)]?.start;
    const tail = comments.reduce(
      (rest, { start, end }) => rest.replace(text.slice(start, end), ''),
      text.slice(last?.end ?? list.start, list.end),
    );
    const hasComma = tail.includes(',');
    const splices: Splice[] = [];
    if (before !== undefined) splices.push(insertion(before, linesOf(within, ',').trimStart() + indent));
    if (behind.length === 0) return splices;
    if (last && !hasComma) splices.push(insertion(last.end, ','));
    const lines = linesOf(behind, hasComma ? ',' : '');
    const closesOwnLine = startsLine(text, list.end);
    return [
      ...splices,
      closesOwnLine
        ? insertion(startOfLine(text, list.end), lines)
        : insertion(list.end, style.lineBreak + lines + style.indent),
    ];
  }

  /** Puts the base class's new parameters into the existing `super(...)` call. */
  private passOn({ args, close }: SuperCall): Splice[] {
    const { text } = this.owner.file;
    const [first] = args;
    const separator =
      first && startsLine(text, first.start) ? `,${this.style.lineBreak}${indentAt(text, first.start)}` : ', ';
    const { inherited } = this.edit;
    const splices: Splice[] = [];
    let given = 0;
    for (const { isNew, name } of inherited.slice(0, inherited.findLastIndex((one) => one.isNew) + 1)) {
      if (!isNew && given < args.length) {
        given++;
        continue;
      }
      const value = isNew ? name : 'undefined';
      const next = args[given];
      if (next) splices.push(insertion(next.start, value + separator));
      else splices.push(insertion(args.at(-1)?.end ?? close, (first || splices.length > 0 ? separator : '') + value));
    }
    return splices;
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
