/** The classes that every file sees without an import. */
export const JAVA_LANG = new Set(
  `Appendable AutoCloseable Boolean Byte Character CharSequence Class ClassLoader Cloneable Comparable Deprecated Double
  Enum Error Exception Float FunctionalInterface InheritableThreadLocal Integer Iterable Long Math Number Object Override
  Process ProcessBuilder Readable Record Runnable Runtime RuntimeException SafeVarargs Short String StringBuffer
  StringBuilder SuppressWarnings System Thread ThreadGroup ThreadLocal Throwable Void`.split(/\s+/),
);
