import { type Library, mapTo, methodsOf, within, words } from '../definition/library';

export const TARGET = 'java.lang.annotation.Target';
export const INHERITED = 'java.lang.annotation.Inherited';
export const RETENTION = 'java.lang.annotation.Retention';
export const SERIALIZABLE = 'java.io.Serializable';
export const STRING = 'java.lang.String';

/** The methods of `Class` that do not lead to a constructor, and those that give a name which may. */
export const HARMLESS_CLASS_METHODS =
  /^(?:get(?:Simple|Package)Name|getPackage|getModule|getResource\w*|getClassLoader|get(?:Declared)?(?:Field|Method|Annotation)s?(?:ByType)?|get(?:Generic)?(?:Superclass|Interfaces)|getProtectionDomain|is\w+|cast|equals|hashCode)$/;
export const CLASS_NAME_METHODS = /^(?:get(?:Canonical|Type)?Name|toString)$/;
/** The methods of strings and their helpers whose result has their input in it, and those that only look at it. */
export const BUILDS_TEXT = /^(?:concat|format|formatted|join|valueOf|trim|intern|toString)$/;
export const TESTS_TEXT =
  /^(?:equals\w*|contentEquals|contains|startsWith|endsWith|matches|hashCode|length|compareTo|to(?:Lower|Upper)Case)$/;
/** The methods of collections and streams whose result has the same elements as their input. */
export const HOLDS_ELEMENTS = /^(?:of|asList|singleton(?:List)?|stream|flatMap|distinct|toList|toArray)$/;
/** The words of code that goes through the fields or methods of a class. */
export const READS_MEMBERS =
  /\b(?:getDeclared(?:Field|Method)s|get(?:All)?Fields\w*|doWith\w*(?:Field|Method)s|reflect\.Field)\b/;

const SUPERTYPES: Readonly<Record<string, string>> = {
  'java.util.Collection': 'java.lang.Iterable',
  'java.util.List': 'java.util.Collection',
  'java.util.Set': 'java.util.Collection',
  'java.util.Queue': 'java.util.Collection',
  'java.util.Deque': 'java.util.Queue',
  'java.util.ArrayList': 'java.util.List',
  'java.util.LinkedList': 'java.util.List java.util.Deque',
  'java.util.HashSet': 'java.util.Set',
  'java.util.LinkedHashSet': 'java.util.HashSet',
  'java.util.SortedSet': 'java.util.Set',
  'java.util.TreeSet': 'java.util.SortedSet',
  'java.util.HashMap': 'java.util.Map',
  'java.util.LinkedHashMap': 'java.util.HashMap',
  'java.util.SortedMap': 'java.util.Map',
  'java.util.TreeMap': 'java.util.SortedMap',
  'java.util.concurrent.BlockingQueue': 'java.util.Queue',
  'java.util.concurrent.ConcurrentMap': 'java.util.Map',
  'java.util.concurrent.ConcurrentHashMap': 'java.util.concurrent.ConcurrentMap',
  'java.util.concurrent.ExecutorService': 'java.util.concurrent.Executor',
  'java.util.concurrent.ScheduledExecutorService': 'java.util.concurrent.ExecutorService',
  'java.util.concurrent.ThreadPoolExecutor': 'java.util.concurrent.ExecutorService',
  'java.util.concurrent.ForkJoinPool': 'java.util.concurrent.ExecutorService',
  'java.util.concurrent.ScheduledThreadPoolExecutor':
    'java.util.concurrent.ThreadPoolExecutor java.util.concurrent.ScheduledExecutorService',
  'java.util.function.UnaryOperator': 'java.util.function.Function',
  'java.util.TimerTask': 'java.lang.Runnable',
  'java.lang.Thread': 'java.lang.Runnable',
  'java.lang.String': 'java.lang.CharSequence java.lang.Comparable java.io.Serializable',
  'java.lang.StringBuilder': 'java.lang.CharSequence java.lang.Appendable',
  'java.lang.Integer': 'java.lang.Number',
  'java.lang.Long': 'java.lang.Number',
  'java.lang.Double': 'java.lang.Number',
  'java.io.Closeable': 'java.lang.AutoCloseable',
};

export const jdk: Library = {
  name: 'the JDK',
  singletons: ['javax.sql.*DataSource', 'java.util.concurrent.*Executor*'],
  types: {
    ...mapTo([TARGET, INHERITED, RETENTION, 'java.util.Optional'], []),
    ...mapTo(within('java.util.function', 'Function Supplier Consumer Predicate BiFunction BiConsumer'), []),
    ...Object.fromEntries(Object.entries(SUPERTYPES).map(([name, supertypes]) => [name, words(supertypes)])),
  },
  withKnownSupertypes: [
    ...Object.keys(SUPERTYPES),
    ...within(
      'java.lang',
      'Object Runnable AutoCloseable Cloneable Comparable Iterable CharSequence Boolean Number Enum',
    ),
    ...within('java.util', 'Map Optional Comparator EventListener function.* concurrent.Executor concurrent.Callable'),
    ...[SERIALIZABLE, 'java.time.Clock', 'javax.sql.DataSource'],
  ],
  collects: [
    {
      into: [
        ...within('java.lang', 'String Class'),
        ...within('java.util', 'List Set Map UUID Locale'),
        'java.time.Clock',
      ],
      from: [],
    },
  ],
  neverCollected: [
    SERIALIZABLE,
    'java.io.Closeable',
    'java.util.EventListener',
    ...within('java.lang', 'Object AutoCloseable Cloneable Comparable String CharSequence Thread Runnable'),
  ],
  instantiates: ['java.io.Externalizable'],
  readsConstructor: ['java.beans.ConstructorProperties'],
  takesClassOnly: [
    ...methodsOf('java.lang.Class', 'isAssignableFrom isInstance'),
    'java.**#equals',
    'java.lang.System#getLogger',
    'java.util.logging.Logger#getLogger',
  ],
  harmlessAnnotations: ['java.lang.**', 'java.beans.**'],
  withoutSetters: ['java.lang.**', 'java.io.**', 'java.util.function.**'],
  callsByName: methodsOf('java.lang.Class', 'getMethod getDeclaredMethod'),
  leavesToSpring: ['java.**', ...within('javax', 'sql.* net.** management.** security.**')],
  bindsNoData: ['java.**'],
  takesNameOnly: [
    ...methodsOf('java.lang.String', 'equals* contentEquals contains startsWith endsWith'),
    ...methodsOf('java.io.PrintStream', 'print*'),
    ...methodsOf('java.util.*', 'contains containsKey requireNonNull'),
  ],
  takesKey: methodsOf('java.util.*Map', 'get getOrDefault put putIfAbsent computeIfAbsent remove'),
  createsByReflection: ['java.lang.Class#newInstance', 'java.lang.reflect.Constructor#newInstance'],
  findsClasses: ['java.lang.Class#forName', 'java.lang.ClassLoader#loadClass', 'java.lang.Object#getClass'],
  fillsNothing: ['java.**#*'],
};
