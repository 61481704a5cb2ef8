import { agreedNames } from '../modules/declared';
import { namesKeptBy } from '../modules/javac';
import type { ParameterNames } from '../modules/model';
import { splitOutside, withoutParentheses } from './script';
import type { Step } from './steps';
import { UNKNOWN, type Variables } from './variables';

type Task = 'compileJava' | 'compileTestJava';

/** The options of a task. An argument or a debug level that cannot be told is undefined. */
interface Options {
  readonly arguments: readonly (string | undefined)[];
  readonly debug?: boolean;
  readonly debugLevel?: string;
}

type Change = (options: Options) => Options;

const ANY_OPTIONS: Options = { arguments: [undefined] };

/** Each statement under a condition may double the ways in which a task can end up. */
const MAX_OUTCOMES = 64;

/** Blocks that run after the scripts, in an order that the text does not show. */
const DEFERRED = /\b(?:afterEvaluate|projectsEvaluated|doFirst|whenReady|afterProject)\b/;

const ARGUMENTS = /\b(?:(setCompilerArgs)|compilerArgs|getCompilerArgs\(\))\s*(\+=|-=|<<|=(?!=)|\.\w+)?([^]*)$/;
const DEBUG = /\boptions\*?\.(?:debug|isDebug|setDebug)\b\s*=?([^]+)$/;
const DEBUG_LEVEL = /\b(?:debugLevel|setDebugLevel)\b\s*=?([^]+)$/;

/** Follows what a project's statements do to the options of one compile task, in every way that they may run. */
export class CompileTask {
  private outcomes: readonly Options[] = [{ arguments: [], debug: true, debugLevel: '' }];
  private readonly deferred: [change: Change, certain: boolean][] = [];

  constructor(
    private readonly task: Task,
    private readonly variables: Variables,
  ) {}

  read({ text, within, certain, block }: Step): void {
    const statement = within + text;
    const change = block && !ARGUMENTS.test(text) ? undefined : this.changeIn(statement);
    const applies = change && appliesTo(this.task, statement);
    if (!change || applies === false) return;
    if (DEFERRED.test(within)) this.deferred.push([change, certain && applies === true]);
    else this.outcomes = after(this.outcomes, change, certain && applies === true);
  }

  /** As Boot's plugin does when it is applied. */
  passParameters(certain: boolean): void {
    this.outcomes = after(this.outcomes, adding(['-parameters']), certain);
  }

  parameterNames(): ParameterNames {
    const outcomes = [this.deferred, this.deferred.toReversed()].flatMap((changes) =>
      changes.reduce((before, [change, certain]) => after(before, change, certain), this.outcomes),
    );
    return agreedNames(
      outcomes.map(({ arguments: given, debug, debugLevel }) => {
        const level = debugLevel === undefined ? undefined : debugLevel ? `-g:${debugLevel}` : '-g';
        const ofDebug = debug === undefined ? undefined : debug ? level : '-g:none';
        return { byFlag: namesKeptBy(given).byFlag, byDebugInfo: namesKeptBy([...given, ofDebug]).byDebugInfo };
      }),
    );
  }

  private changeIn(statement: string): Change | undefined {
    if (/\b(?:compiler|jvm)ArgumentProviders\b/.test(statement)) return adding([undefined]);
    const [, setter, operator = setter && '=', operand = ''] = ARGUMENTS.exec(statement) ?? [];
    if (operator) return this.changeOfArguments(operator, operand);
    // The list is handed to code that may do anything with it.
    if (ARGUMENTS.test(statement)) return (options) => ({ ...options, ...ANY_OPTIONS });
    const [debug, level] = [DEBUG, DEBUG_LEVEL].map((pattern) => pattern.exec(statement)?.[1]);
    const value = this.textOf(debug ?? level ?? '');
    if (debug) return (options) => ({ ...options, debug: value === undefined ? undefined : value === 'true' });
    return level ? (options) => ({ ...options, debugLevel: value }) : undefined;
  }

  private changeOfArguments(operator: string, operand: string): Change | undefined {
    if (/^\.(?:contains|isEmpty|size|join)/.test(operator)) return undefined;
    const values = operator === '.clear' ? [] : this.valuesIn(operand);
    if (/^(?:\+=|<<|\.add(?:All)?|\.push|\.plusAssign)$/.test(operator)) return adding(values);
    const isRemoval = /^(?:-=|\.remove(?:All)?)$/.test(operator) && values.length > 0 && !values.includes(undefined);
    return (options) => {
      if (isRemoval) return { ...options, arguments: options.arguments.filter((given) => !values.includes(given)) };
      return { ...options, arguments: operator === '=' || operator === '.clear' ? values : [undefined] };
    };
  }

  private valuesIn(operand: string): (string | undefined)[] {
    return splitOutside(withoutParentheses(operand).replaceAll('<<', ','), ',').flatMap((item) => {
      const list = /^(?:\[|(?:listOf|mutableListOf|arrayListOf|arrayOf|Arrays\.asList|List\.of)\()([^]*)[\])]$/.exec(
        item,
      );
      return list ? this.valuesIn(list[1] ?? '') : [this.textOf(item)];
    });
  }

  /** An unknown part within an argument, such as a path, does not make it another option. */
  private textOf(expression: string): string | undefined {
    const text = this.variables.evaluate(expression);
    return !text.includes(UNKNOWN) || /^-[^g?]/.test(text) ? text : undefined;
  }
}

function adding(values: readonly (string | undefined)[]): Change {
  return (options) => ({ ...options, arguments: [...options.arguments, ...values] });
}

function after(outcomes: readonly Options[], change: Change, certain: boolean): Options[] {
  const all = [...outcomes.map(change), ...(certain ? [] : outcomes)];
  return all.length > MAX_OUTCOMES ? [ANY_OPTIONS] : all;
}

/** Whether a statement, with the heads of the blocks around it, configures the task. */
export function appliesTo(task: Task, statement: string): boolean | undefined {
  const target = statement.replace(/\boptions\b[^]*/, '');
  const named: readonly string[] = target.match(/\bcompile\w*(?:Java|Kotlin|Groovy|Scala)\b/g) ?? [];
  if (/\b(?:matching|findAll|filter)\b|\bnamed\s*\(?\s*\{/.test(target)) return undefined;
  if (named.length > 0) return named.includes(task);
  if (/\bwithType\W+(?:[\w.]+\.)?(?:JavaCompile|AbstractCompile)\b/.test(target)) {
    return /\b(?:named|getByName)\b/.test(target) ? undefined : true;
  }
  const isOther = /\b(?:Kotlin\w*|Groovy|Scala)Compile\b|\b[jJ]avadoc\b|^(?:task\s|tasks\.(?:register|create)\b)/.test(
    target,
  );
  return isOther ? false : undefined;
}
