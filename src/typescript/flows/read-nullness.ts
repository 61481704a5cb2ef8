import type { File, Node } from '@babel/types';
import { cached } from '../../support/collections';
import { parseFile } from '../readers/parse';
import type { FileFacts, Name, Span } from '../syntax/facts';
import { bare, calledName, declaringScope, isFunction, nameOf, walk } from '../syntax/tree';

/** Whether a value can be null: never, as the code says itself, or for all that the code shows. */
export type Nullness = 'never' | 'possible' | 'unknown';

/** Answers for a name of the top level: for its value or, if it is called, for its result. */
export type NullnessOfName = (name: Name, isCalled: boolean) => Nullness;

const NEVER_NULL =
  /^(?:Object|Array|New|Class|Function|ArrowFunction|Binary|Unary)Expression$|^(?:Function|Class|TSEnum)Declaration$|^(?:String|Numeric|Boolean|BigInt|RegExp|Template)Literal$/;
const NEVER_GIVES_NULL =
  /^(?:Symbol|Symbol\.for|String|Number|Boolean|parseInt|parseFloat|Date\.now|Math\.\w+|(?:jest|vi)\.fn)$/;
const GIVES_ARGUMENT = /^(?:Promise\.resolve|Object\.(?:freeze|assign))$/;

const trees = new WeakMap<FileFacts, File>();

/** The nullness of the expression at `span` or, if `isCalled`, of what it returns. The file is parsed again for it. */
export function nullnessAt(file: FileFacts, span: Span, isCalled: boolean, ofName: NullnessOfName): Nullness {
  let found: Nullness | undefined;
  walk(cached(trees, file, () => parseFile(file.path, file.text)).program, (node, ancestors) => {
    if (found || node.start! > span.start || node.end! < span.end) return false;
    const isExact =
      node.start === span.start && node.end === span.end && !/^(?:Program|ObjectProperty)$/.test(node.type);
    if (isExact) found = new Evaluation(ofName).of(node, [...ancestors], isCalled);
    return !isExact;
  });
  return found ?? 'unknown';
}

export function worstOf(values: readonly Nullness[]): Nullness {
  return values.includes('possible') ? 'possible' : values.includes('unknown') ? 'unknown' : 'never';
}

class Evaluation {
  private readonly begun = new Set<Node>();

  constructor(private readonly ofName: NullnessOfName) {}

  of(wrapped: Node, ancestors: readonly Node[], isCalled = false): Nullness {
    const node = bare(wrapped);
    const of = (...parts: Node[]): Nullness => worstOf(parts.map((part) => this.of(part, ancestors, isCalled)));
    const name = nameOf(node);
    if (name) return this.ofVariable(name, ancestors, isCalled);
    if (isCalled && isFunction(node)) return this.ofResults(node.body, [...ancestors, node]);
    switch (node.type) {
      case 'NullLiteral':
        return 'possible';
      case 'ConditionalExpression':
        return of(node.consequent, node.alternate);
      case 'LogicalExpression':
        return node.operator === '&&' || isCalled ? of(node.left, node.right) : of(node.right);
      case 'AwaitExpression':
        return of(node.argument);
      case 'CallExpression': {
        const callee = nameOf(node.callee)?.join('.') ?? '';
        if (isCalled) return 'unknown';
        if (GIVES_ARGUMENT.test(callee)) return of(...node.arguments.slice(0, 1));
        return NEVER_GIVES_NULL.test(callee) ? 'never' : this.of(node.callee, ancestors, true);
      }
      default: {
        // A container awaits what a factory gives.
        const isPromise = node.type === 'NewExpression' && calledName(node.callee) === 'Promise';
        return !isCalled && !isPromise && NEVER_NULL.test(node.type) ? 'never' : 'unknown';
      }
    }
  }

  private ofResults(body: Node, outer: readonly Node[]): Nullness {
    if (this.begun.has(body)) return 'never';
    this.begun.add(body);
    if (body.type !== 'BlockStatement') return this.of(body, outer);
    const results: Nullness[] = [];
    walk(body, (node, ancestors) => {
      if (node.type === 'ReturnStatement' && node.argument) {
        results.push(this.of(node.argument, [...outer, ...ancestors]));
      }
      return !isFunction(node);
    });
    return worstOf(results);
  }

  private ofVariable(name: Name, ancestors: readonly Node[], isCalled: boolean): Nullness {
    const scope = declaringScope(name[0]!, ancestors);
    if (!scope) {
      return /^undefined$|^process\.env\./.test(name.join('.')) && !isCalled ? 'never' : this.ofName(name, isCalled);
    }
    const statements = scope.type === 'BlockStatement' && name.length === 1 ? scope.body : [];
    const constant = statements
      .flatMap((one) => (one.type === 'VariableDeclaration' && one.kind === 'const' ? one.declarations : []))
      .find(({ id }) => nameOf(id)?.[0] === name[0]);
    if (!constant?.init || this.begun.has(constant)) return 'unknown';
    if (!isCalled && statements.some((statement) => callsMethodOf(name[0]!, statement))) return 'never';
    this.begun.add(constant);
    const nullness = this.of(constant.init, ancestors.slice(0, ancestors.indexOf(scope) + 1), isCalled);
    this.begun.delete(constant);
    return nullness;
  }
}

/** `await client.connect();`, which would have thrown on null. */
function callsMethodOf(name: string, statement: Node): boolean {
  const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  const call = expression?.type === 'AwaitExpression' ? expression.argument : expression;
  return call?.type === 'CallExpression' && nameOf(call.callee)?.length === 2 && nameOf(call.callee)![0] === name;
}
