import { flatMap, NONE } from '../../../support/collections';
import { Memo } from '../../../support/memo';
import { simpleName } from '../../symbols/names';
import type { Body, ClassType, CodeNode, JvmType, LocalVariable, Span, TypeSymbol } from '../../symbols/symbols';
import { OBJECT, ownType, rawType } from '../../symbols/types';
import { childOf, type SyntaxNode } from '../grammar/syntax-node';
import type { TypeParameterFacts } from '../syntax/facts';
import { literalOf } from './literals';
import { LocalDeclarations } from './local-declarations';
import { jumpsAway, LocalScope, matchedWhen } from './local-scope';
import { resolveName, type Scope } from './scope';

type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] };
/** What sets one kind of node apart. */
type Own<Node = CodeNode> = Node extends unknown
  ? Omit<Node, keyof Span | 'body' | 'parent' | 'parts' | 'timing'>
  : never;

/** Syntax that holds no code. */
const NOT_CODE =
  /(?:^|_)type(?:_|$)|^(?:modifiers|dimensions|\w*annotation|\w*pattern|throws|superclass|super_interfaces|\W+)$/;
const DOTTED_NAME = /^[\p{L}\d_$.]+$/u;
const LOOKS_LIKE_TYPE = /^\p{Lu}(?:.*\p{Ll}|$)/u;
const CLASS_DECLARATION = /^(?:class|record|enum|interface)_declaration$/;

const codeByType = new Memo((type: string) => !NOT_CODE.test(type));

function holdsCode({ type }: SyntaxNode): boolean {
  return codeByType.get(type);
}

/** Turns the syntax of one body into nodes, with each simple name bound to what it means there. */
export class BodyReader {
  readonly nodes: CodeNode[] = [];
  readonly declared: LocalDeclarations;

  constructor(
    private readonly body: Body,
    private readonly owner: TypeSymbol & Scope,
    typeVariables?: readonly TypeParameterFacts[],
  ) {
    this.declared = new LocalDeclarations(owner, typeVariables);
  }

  read(syntax: readonly SyntaxNode[]): CodeNode[] {
    const statements = this.all(syntax, new LocalScope(this.owner, this.body.method));
    const list = (node: CodeNode): void => {
      this.nodes.push(node);
      node.parts.forEach(list);
    };
    statements.forEach(list);
    return statements;
  }

  private all(syntax: readonly (SyntaxNode | undefined)[], scope: LocalScope): CodeNode[] {
    const nodes: CodeNode[] = [];
    for (const one of syntax) if (one && holdsCode(one)) nodes.push(this.node(one, scope));
    return nodes;
  }

  private make({ start, end }: Span, scope: LocalScope, own: Own, parts: readonly CodeNode[] = NONE): CodeNode {
    const node = own as Mutable<CodeNode>;
    node.start = start;
    node.end = end;
    node.body = this.body;
    node.parts = parts;
    node.timing = scope.timing;
    for (const part of parts) (part as Mutable<CodeNode>).parent = node;
    return node;
  }

  private node(syntax: SyntaxNode, scope: LocalScope): CodeNode {
    const { type, children } = syntax;
    const { declared } = this;
    const child = (field: string): SyntaxNode | undefined => childOf(syntax, field);
    const make = (own: Own, parts?: readonly CodeNode[]): CodeNode => this.make(syntax, scope, own, parts);
    const literal = children.length === 0 && type !== 'identifier' && literalOf(type, () => declared.text(syntax));
    if (literal) return make({ kind: 'literal', ...literal });
    switch (type) {
      case 'parenthesized_expression':
        return Object.assign(this.node(children[0]!, scope), { start: syntax.start, end: syntax.end });
      case 'identifier':
        return make({
          kind: 'variable',
          name: declared.text(syntax),
          offset: syntax.start,
          inScope: scope.variable(declared.text(syntax)),
        });
      case 'this':
      case 'super':
        return make({
          kind: 'this',
          isLocal: !!scope.localClass,
          type: scope.localClass?.supertype ?? this.selfType(type),
        });
      case 'field_access':
        return this.fieldAccess(syntax, scope);
      case 'method_invocation':
      case 'method_reference':
        return this.call(syntax, scope);
      case 'object_creation_expression':
      case 'enum_constant':
        return this.creation(syntax, scope);
      case 'class_literal':
        return make({ kind: 'class-literal', type: declared.type(children[0]!) });
      case 'cast_expression':
        return make({ kind: 'cast', type: declared.type(child('type')!) }, this.all([child('value')], scope));
      case 'assignment_expression':
      case 'update_expression': {
        const parts = this.all(children, scope);
        return make(
          { kind: 'assignment', target: parts[0]!, value: child('operator')?.type === '=' ? parts[1] : undefined },
          parts,
        );
      }
      case 'binary_expression': {
        const operator = child('operator')!.type;
        const known =
          operator === '&&' || operator === '||' ? this.matched(child('left'), operator === '&&', scope) : scope;
        return make({ kind: 'operator', operator }, [
          this.node(child('left')!, scope),
          this.node(child('right')!, known),
        ]);
      }
      case 'instanceof_expression':
        declared.bindings(syntax);
        return make({ kind: 'operator', operator: 'instanceof' }, this.all([child('left')], scope));
      case 'lambda_expression':
        return make(
          { kind: 'lambda' },
          this.all([child('body')], scope.inner('lambda').add(declared.parameters(child('parameters')))),
        );
      case 'local_variable_declaration':
      case 'field_declaration':
        return make({ kind: 'statement' }, this.initialValues(syntax, scope));
      case 'expression_statement':
      case 'return_statement':
        return make({ kind: type === 'return_statement' ? 'return' : 'statement' }, this.all(children, scope));
      case 'block':
      case 'constructor_body':
        return make({ kind: 'block' }, this.all(children, scope.inner()));
      case 'method_declaration':
      case 'constructor_declaration':
        declared.method(syntax);
        return make(
          { kind: 'other' },
          this.all([child('body')], scope.inner('anonymous-class').add(declared.parameters(child('parameters')))),
        );
      case 'labeled_statement':
      case 'break_statement':
      case 'continue_statement':
        return make({ kind: 'control', keyword: type.slice(0, type.indexOf('_')) }, this.all(children.slice(1), scope));
      default:
        if (!CLASS_DECLARATION.test(type)) return this.compound(syntax, scope);
        return make(
          { kind: 'other' },
          this.members(
            child('body')!,
            this.classType(child('superclass')?.children[0]),
            scope.inner('anonymous-class'),
          ),
        );
    }
  }

  /** Statements and expressions that matter only for their parts and for the variables that they bring into scope. */
  private compound(syntax: SyntaxNode, outer: LocalScope): CodeNode {
    const { type, children } = syntax;
    const { declared } = this;
    // The variables of one case of an old-style switch are seen by the cases after it.
    const scope =
      type === 'switch_block_statement_group' || type.startsWith('resource') || type === 'switch_label'
        ? outer
        : outer.inner();
    const [name, condition] = [childOf(syntax, 'name'), childOf(syntax, 'condition')];
    const own = (): LocalVariable[] => (name ? [declared.variable(name, childOf(syntax, 'type'), syntax)] : []);
    if (type === 'resource' || type === 'catch_formal_parameter') outer.add(own());
    if (type === 'switch_label') scope.add(declared.bindings(syntax));
    const parts = flatMap(children, (child) => {
      if (child === name) return [];
      if (child.field === 'body' && type === 'enhanced_for_statement') scope.add(own());
      const branch =
        child.field === 'alternative' ? false : child.field === 'consequence' || child.field === 'body' || undefined;
      const leavesTry = child.type === 'catch_clause' || child.type === 'finally_clause';
      return this.all(
        [child],
        leavesTry ? outer : branch === undefined ? scope : this.matched(condition, branch, scope),
      );
    });
    if (type === 'if_statement' && jumpsAway(childOf(syntax, 'consequence'))) {
      outer.add(matchedWhen(condition, false).flatMap((test) => declared.bindings(test)));
    }
    const keyword = /^(?:enhanced_)?([a-z]+)_\w*statement$|^(switch)_expression$/.exec(type);
    return this.make(
      syntax,
      outer,
      keyword ? { kind: 'control', keyword: keyword[1] ?? keyword[2]! } : { kind: 'other' },
      parts,
    );
  }

  private matched(condition: SyntaxNode | undefined, value: boolean, scope: LocalScope): LocalScope {
    return scope.inner().add(matchedWhen(condition, value).flatMap((test) => this.declared.bindings(test)));
  }

  private initialValues(declaration: SyntaxNode, scope: LocalScope): CodeNode[] {
    const variables = this.declared.declarators(declaration);
    const declarators = declaration.children.filter(({ field }) => field === 'declarator');
    return declarators.flatMap((declarator, index) => {
      const variable = variables[index]!;
      scope.add([variable]);
      const [target, value] = this.all([childOf(declarator, 'name'), childOf(declarator, 'value')], scope);
      variable.initialValue = value;
      return value
        ? this.make(declarator, scope, { kind: 'assignment', target: target!, value }, [target!, value])
        : [];
    });
  }

  private fieldAccess(syntax: SyntaxNode, scope: LocalScope): CodeNode {
    const [object, field] = [childOf(syntax, 'object')!, childOf(syntax, 'field')!];
    if (field.type === 'this') {
      return this.make(syntax, scope, { kind: 'this', isLocal: false, type: this.classType(object) });
    }
    const receiver = this.receiver(object, scope);
    return this.make(
      syntax,
      scope,
      { kind: 'variable', name: this.declared.text(field), offset: field.start, receiver },
      [receiver],
    );
  }

  /** Before a dot, a name that is no variable is a class's. */
  private receiver(syntax: SyntaxNode, scope: LocalScope): CodeNode {
    if (!holdsCode(syntax)) return this.make(syntax, scope, { kind: 'type', type: this.declared.type(syntax) });
    const written =
      syntax.type === 'identifier' || syntax.type === 'field_access'
        ? this.declared.text(syntax).replace(/\s/g, '')
        : '';
    const words = !DOTTED_NAME.test(written) ? NONE : written.includes('.') ? written.split('.') : [written];
    if (words.length === 0 || words.some((word) => word === 'this' || word === 'super') || scope.variable(words[0]!)) {
      return this.node(syntax, scope);
    }
    const name = resolveName(written, this.owner);
    const isType = !!name.declaration || LOOKS_LIKE_TYPE.test(words.at(-1)!) || this.isImportedClass(written);
    return isType ? this.make(syntax, scope, { kind: 'type', type: rawType(name) }) : this.node(syntax, scope);
  }

  private isImportedClass(name: string): boolean {
    const last = simpleName(name);
    return this.owner.file.outline.imports.some(
      (entry) => entry.simpleName === last && !entry.isStatic && entry.name.endsWith(`.${name}`),
    );
  }

  private call(syntax: SyntaxNode, scope: LocalScope): CodeNode {
    const isReference = syntax.type === 'method_reference';
    const object = isReference ? syntax.children[0] : childOf(syntax, 'object');
    const word = isReference
      ? syntax.children.slice(1).find(({ type }) => type === 'identifier')
      : childOf(syntax, 'name');
    const name = word ? this.declared.text(word) : 'new';
    const list = childOf(syntax, 'arguments');
    const receiver = object && this.receiver(object, scope);
    const given = this.all(list?.children ?? [], scope);
    const argumentList = list ?? syntax;
    const parts = receiver ? [receiver, ...given] : given;
    if (name === 'super' || name === 'this') {
      return this.make(syntax, scope, { kind: `${name}-call`, arguments: given, argumentList }, parts);
    }
    const implicitOwners = receiver ? [] : scope.ownersOf(name);
    const kind = isReference ? 'method-reference' : 'call';
    const offset = (word ?? syntax).start;
    return this.make(
      syntax,
      scope,
      { kind, name, offset, receiver, implicitOwners, arguments: given, argumentList },
      parts,
    );
  }

  private creation(syntax: SyntaxNode, scope: LocalScope): CodeNode {
    const [written, list] = [childOf(syntax, 'type'), childOf(syntax, 'arguments')];
    const type = written ? this.classType(written) : ownType(this.owner);
    const classBody = syntax.children.find((child) => child.type === 'class_body');
    const outerInstance = this.all(
      syntax.children.filter(({ field, type }) => !field && type !== 'class_body'),
      scope,
    );
    const given = this.all(list?.children ?? [], scope);
    const parts = [...outerInstance, ...given, ...(classBody ? this.members(classBody, type, scope) : [])];
    return this.make(
      syntax,
      scope,
      { kind: 'new', type, isAnonymous: !!classBody, arguments: given, argumentList: list ?? syntax },
      parts,
    );
  }

  /** A class's members see each other whatever their order. Its initializers run at once, and its methods later. */
  private members({ children }: SyntaxNode, supertype: ClassType, outer: LocalScope): CodeNode[] {
    const methods = children.filter(({ type }) => type === 'method_declaration');
    const methodNames = new Set(methods.map((method) => this.declared.text(childOf(method, 'name')!)));
    const scope = outer.inner('now', { supertype, methodNames });
    for (const member of children) {
      if (member.type === 'field_declaration') scope.add(this.declared.declarators(member));
    }
    return this.all(children, scope);
  }

  private selfType(keyword: string): ClassType {
    return keyword === 'this' ? ownType(this.owner) : (this.owner.superclass ?? OBJECT);
  }

  private classType(syntax: SyntaxNode | undefined): ClassType {
    const type: JvmType | undefined = syntax && this.declared.type(syntax);
    return type?.kind === 'class' ? type : OBJECT;
  }
}
