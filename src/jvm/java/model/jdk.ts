/** What the model knows about the JDK. */

export const JAVA_LANG = new Set(
  `Appendable AutoCloseable Boolean Byte Character CharSequence Class ClassLoader Cloneable Comparable Deprecated Double
  Enum Error Exception Float FunctionalInterface InheritableThreadLocal Integer Iterable Long Math Number Object Override
  Process ProcessBuilder Readable Record Runnable Runtime RuntimeException SafeVarargs Short String StringBuffer
  StringBuilder SuppressWarnings System Thread ThreadGroup ThreadLocal Throwable Void`.split(/\s+/),
);

/** Direct supertypes that take the same type arguments. * */
const HIERARCHY: Readonly<Record<string, string>> = {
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
  'java.util.Map': '',
  'java.util.HashMap': 'java.util.Map',
  'java.util.LinkedHashMap': 'java.util.HashMap',
  'java.util.SortedMap': 'java.util.Map',
  'java.util.TreeMap': 'java.util.SortedMap',
  'java.util.Optional': '',
  'java.util.concurrent.BlockingQueue': 'java.util.Queue',
  'java.util.concurrent.ConcurrentMap': 'java.util.Map',
  'java.util.concurrent.ConcurrentHashMap': 'java.util.concurrent.ConcurrentMap',
  'java.util.concurrent.Executor': '',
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

export const JDK_SUPERTYPES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(HIERARCHY).map(([name, supertypes]) => [name, supertypes.split(' ').filter(Boolean)]),
);
