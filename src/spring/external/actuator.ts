import { readFileSync } from 'node:fs';
import { beansOfRecord } from '../../record/observed-beans';
import { UserError } from '../../support/user-error';
import { decode, Unreadable } from '../../workspace/encoding';
import { lineAt } from '../../workspace/lines';
import { causeOf } from '../../workspace/system-error';
import type { ObservedBean } from './model';

type Json = Readonly<Record<string, unknown>>;

/** Reads the beans of all contexts from a record, or from a saved response of Spring Boot Actuator's /actuator/beans. */
export function readActuatorBeans(path: string): ObservedBean[] {
  const fail = (cause: string): never => {
    throw new UserError(`Cannot read beans from ${path}: ${cause}.`);
  };
  let text = '';
  let document: unknown;
  try {
    ({ text } = decode(readFileSync(path)));
    document = JSON.parse(text);
  } catch (error) {
    if (error instanceof SyntaxError) fail(syntaxCause(text, error.message));
    fail(error instanceof Unreadable ? 'it is not text' : causeOf(error));
  }
  const recorded = beansOfRecord(document, path);
  if (recorded) return recorded;
  const entries = contextsIn(document).flatMap(entriesOf);
  if (entries.length === 0) {
    const status = isObject(document) ? document.status : undefined;
    const cause = typeof status === 'number' ? `it is an HTTP ${status} error` : 'it lists no beans';
    fail(`${cause}. Expose the endpoint with management.endpoints.web.exposure.include=beans and save /actuator/beans`);
  }
  return entries.map(([name, bean]) =>
    typeof name === 'string' && isObject(bean)
      ? observedBean(name, bean)
      : fail(`the entry ${JSON.stringify(name) ?? 'without a name'} is not a bean`),
  );
}

function syntaxCause(text: string, message: string): string {
  const start = text.trimStart();
  if (start === '') return 'it is empty';
  if (start.startsWith('<')) return 'it is HTML or XML, such as a login page, and not JSON';
  if (/^(?:HTTP\/|StatusCode)/.test(start)) return 'it holds the response headers; save the body alone';
  const position = /position (\d+)/.exec(message)?.[1];
  return position ? `it is not valid JSON at line ${lineAt(text, Number(position))}` : 'it is not valid JSON';
}

/** Boot 1 answers with a list of contexts, later versions with a map of them. */
function contextsIn(document: unknown): unknown[] {
  if (Array.isArray(document)) return document;
  return isObject(document) && isObject(document.contexts) ? Object.values(document.contexts) : [document];
}

function entriesOf(context: unknown): (readonly [name: unknown, bean: unknown])[] {
  const beans = isObject(context) ? context.beans : undefined;
  if (Array.isArray(beans)) return beans.map((bean: unknown) => [isObject(bean) ? bean.bean : undefined, bean]);
  return isObject(beans) ? Object.entries(beans) : [];
}

function observedBean(name: string, { aliases, type, dependencies }: Json): ObservedBean {
  return { names: [name, ...stringsIn(aliases)], type: declaredClass(type), dependencies: stringsIn(dependencies) };
}

/** The class of a JDK proxy or a lambda says nothing about the types that it has. Boot 1 writes "null" for none. */
function declaredClass(type: unknown): string | undefined {
  if (typeof type !== 'string' || /^null$|(?:^|\.)\$Proxy\d+$|\$\$Lambda\b/.test(type)) return undefined;
  return type.replace(/\$\$\w*CGLIB\$\$.*$|\$MockitoMock\$.*$/, '');
}

function stringsIn(list: unknown): string[] {
  return Array.isArray(list) ? list.filter((item) => typeof item === 'string') : [];
}

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
