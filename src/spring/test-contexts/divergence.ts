import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { hasWord, simpleName } from '../../jvm/symbols/names';
import { PRIMARY } from '../../libraries/spring/framework';
import { locateWord, type OpaqueSource, opaqueSources } from '../project/opaque-sources';
import { append, cached, flatMap, mapDefined } from '../../support/collections';
import { signatureOf } from '../points/request';
import type { Codebase } from '../project/codebase';
import type { Application } from '../resolution/application';
import { type Comparison, divergence, type Divergence } from '../resolution/divergence';
import { lookUp, type Lookup } from '../resolution/lookup';
import { type TestContainer, testContainers } from './containers';
import { hasClass, TestApplication } from './test-application';
import { type TestBeans, testBeansOf } from './test-beans';

interface Tested {
  readonly container: TestContainer;
  readonly beans: TestBeans;
  readonly applications: Map<Application, TestApplication>;
}

interface Index {
  /** The containers that list a class, or make it in a test's own bean. */
  readonly byClass: Map<TypeSymbol, Tested[]>;
  /** Those that may have classes which they do not name. */
  readonly open: Tested[];
}

/** How `after` can get something else than `before`, in the application or in the container of any test. */
export function divergenceAnywhere(before: Lookup, after: Lookup, comparison: Comparison): Divergence | undefined {
  const inApplication = divergence(before, after, comparison);
  if (inApplication || signatureOf(before.request) === signatureOf(after.request)) return inApplication;

  for (const { container, beans, applications } of containersWith(before)) {
    const application = cached(
      applications,
      before.application,
      () => new TestApplication(before.application, container, beans),
    );
    const { element, gathers } = before.shape;
    const names = mapDefined([before, after], ({ request }) =>
      request.mode === 'resource' ? request.name : undefined,
    );
    const hasStandIn =
      application.hasOwn(element) ||
      (!!gathers && application.hasOwn(gathers)) ||
      application.beans.some((bean) => names.some((name) => bean.names.includes(name)));
    if (!hasStandIn && container.reach === 'application') continue;
    const [was, is] = [before, after].map(({ request, owner, bean }) => lookUp(request, application, owner, bean));
    const found = divergence(was!, is!, { assumeUnique: comparison.assumeUnique });
    // What libraries may declare was weighed for the application, and a test leaves no more of it open.
    if (found && !found.needsLibrary) return { ...found, test: container.test };
  }
  return inUnreadTest(before, after);
}

/** A stand-in in a test that is not Java may have any name, and may be primary if the file has that word. */
function inUnreadTest(before: Lookup, after: Lookup): Divergence | undefined {
  const { codebase } = before.application;
  const { element } = before.shape;
  if (element.kind !== 'class' || codebase.once(unreadTests).length === 0) return undefined;
  const namesOf = ({ request }: Lookup): string =>
    request.naming === 'explicit' ? request.name : request.qualifiers.map(({ key }) => key).join();
  const needsNewName =
    namesOf(after) !== '' &&
    (before.request.naming !== 'explicit' || after.request.mode === 'resource') &&
    namesOf(after) !== namesOf(before);
  const dropsName = before.request.mode !== after.request.mode && before.named.length + after.named.length > 0;
  const word = simpleName(element.name);
  const test = codebase
    .once(unreadTests)
    .find(({ text }) => (needsNewName || (dropsName && hasWord(text, simpleName(PRIMARY)))) && hasWord(text, word));
  return (
    test && {
      before: 'its bean',
      after: 'another or none',
      needsLibrary: false,
      test: { name: test.path.slice(test.path.lastIndexOf('/') + 1), location: locateWord(test, word) },
    }
  );
}

function unreadTests(codebase: Codebase): OpaqueSource[] {
  return codebase
    .once(opaqueSources)
    .filter(({ path, text }) => codebase.setup.isTest(path) && /@[\w.:]*Bean\b/.test(text));
}

/** The containers that may create the bean which makes the lookup. */
function containersWith({ application: { codebase }, owner, bean }: Lookup): Set<Tested> {
  const { byClass, open } = codebase.once(index);
  if (byClass.size + open.length === 0) return new Set();
  const heirs = bean?.classes.length ? bean.classes : [...codebase.hierarchy.descendants(owner)];
  const homes = [...heirs, ...(bean?.factory ? [bean.factory.owner] : [])];
  const mayFind = ({ container }: Tested): boolean =>
    homes.some(
      (type) =>
        codebase.setup.canSee(container.test.file.path, type.file.path) && hasClass(codebase, container, type) !== 'no',
    );
  return new Set([...flatMap(homes, (type) => byClass.get(type) ?? []), ...open.filter(mayFind)]);
}

function index(codebase: Codebase): Index {
  const found: Index = { byClass: new Map(), open: [] };
  const keys = new Set<string>();
  for (const container of testContainers(codebase)) {
    const beans = testBeansOf(codebase, container);
    const own = [...beans.declared, ...beans.overrides];
    const { reach, listed, test } = container;
    // Most tests inherit their container from one base class.
    const key = [
      codebase.setup.build.moduleOf(test.file.path).folder,
      reach,
      ...[...listed].map(([type, how]) => type.fullName + how),
      ...own.map(({ id }) => id),
    ].join();
    if (keys.has(key)) continue;
    keys.add(key);
    const tested = { container, beans, applications: new Map() };
    for (const type of new Set([...listed.keys(), ...own.flatMap(({ classes }) => classes)])) {
      append(found.byClass, type, tested);
    }
    if (reach !== 'none') found.open.push(tested);
  }
  return found;
}
