import { type Library, methodsOf, within } from '../definition/library';

/** What a method does to its object, by the conventions of Java. The first that matches counts. */
export const METHOD_NAMES = [
  ['ensure', /IfAbsent$/],
  ['append', /^(?:add(?:All|First|Last)?|append|offer\w*|push|poll\w*|pop)$/],
  ['assign', /^(?:set|clear)$/],
  ['change', /^(?:put|set|add|remove|register|save|insert|update|delete|merge|compute)(?![a-z])/],
  ['read', /^(?:get|is|has|contains|find|query|select|count|exists|forEach|ifPresent|check|require|validate)(?![a-z])/],
] as const;

export const COUNTING_METHOD = /^getAnd|AndGet$/;

/** Static methods that set up their library. */
export const SETTING_METHOD =
  /^(?:set|put|add|insert|register|remove|clear|init|install|load|configure|enable|disable|use)/;

export const jdkState: Library = {
  name: 'the JDK',
  createdInTurn: ['java.**', 'javax.**', 'jakarta.**'],
  neverProcessed: ['java.lang.**', 'java.io.**', 'java.util.*', 'java.util.function.*'],
  neverReplacedLate: within('**.annotation', 'PostConstruct PreDestroy Resource Priority').concat(
    within('**.inject', '*'),
  ),
  unchanging: [
    ...within('java.lang', 'Object String Class Boolean Character Byte Short Integer Long Float Double'),
    ...within(
      'java',
      'math.* time.** util.regex.Pattern util.UUID util.logging.Logger nio.charset.* nio.file.Path io.File net.URI',
    ),
    // Its changes last no longer than the code that makes them.
    ...within('java', 'lang.ThreadLocal util.concurrent.locks.*'),
  ],
  withoutSettings: [
    ...within('java.lang', 'Math Runtime StringBuilder Thread *Exception *Error'),
    ...within(
      'java.util',
      'Objects Optional Arrays Collections Comparator *List *Set *Map *Deque *Queue Properties Random',
    ),
    ...within('java.util', 'stream.* function.* concurrent.**'),
  ],
  runsLater: methodsOf('java.**', 'submit execute schedule* runAsync supplyAsync addShutdownHook withInitial add put'),
};
