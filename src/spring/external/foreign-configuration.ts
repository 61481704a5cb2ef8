import { blank } from '../../jvm/modules/jvm-text';
import { parseProperties } from '../../jvm/modules/properties';
import { AUTO_CONFIGURATION_KEY } from '../../libraries/spring/boot';
import type { ForeignMention } from './model';

type Kind = ForeignMention['kind'] | undefined;

const CONFIGURATION_FOLDER = /(?:^|\/)(?:resources|webapp|WEB-INF|META-INF|WebContent|WebRoot|config|conf|etc)\//;
const MARKUP = /\.(?:xml|tld|bpmn|cmmn|jspx?|tagx?|xhtml|fxml)$/;
const KEYED = /\.(?:properties|factories|handlers|ini|conf|cfg)$/;
const LISTING = /\.imports$|(?:^|\/)META-INF\/(?:services|dubbo)\//;
/** Formats in which we cannot tell what a name is for. */
const OTHER_SETTINGS = /\.(?:json5?|toml|hocon|config|sql|csv|txt|drl|dmn|jrxml|wsdd|ftlh?|vm)$/;
/** Lists of classes for ahead-of-time compilers and editors, and what a browser is sent. */
const NOT_SETTINGS =
  /(?:^|\/)(?:native-image|static|public|node_modules)\/|metadata\.json$|(?:^|\/)package(?:-lock)?\.json$/;
const YAML = /\.ya?ml$/;
const TOOL_FILE =
  /(?:^|\/)(?:\.[^/]+\/|(?:pom|build|ivy)\.xml$|[^/]*(?:checkstyle|suppressions|spotbugs|findbugs|pmd)[^/]*\.xml$)/i;

const LETTER = String.raw`\w$\u00c0-\u1fff\u3040-\ud7ff`;
const DOTTED_NAME = new RegExp(`(?<![.${LETTER}])(?=[.${LETTER}]{3})[${LETTER}]*\\.[.${LETTER}]*`, 'g');
const LOGGER_KEY = /^logging\.(?:level|group)\b|(?:^|\.)logger\.[^.]+\.name$|^spring\.autoconfigure\.exclude\b/;

export function isConfigurationFile(path: string): boolean {
  if (TOOL_FILE.test(path)) return false;
  if (OTHER_SETTINGS.test(path)) {
    return /(?:^|\/)(?:src\/main\/resources|config|conf)\//.test(path) && !NOT_SETTINGS.test(path);
  }
  const readable = MARKUP.test(path) || KEYED.test(path) || YAML.test(path) || LISTING.test(path);
  return (
    readable &&
    (CONFIGURATION_FOLDER.test(path) || /(?:^|\/)(?:web\.xml$|src\/|(?:application|bootstrap)[^/]*$)/.test(path))
  );
}

/** A file in which a class's full name may make a framework create it. */
export class ConfigurationFile {
  private uncommented?: string;

  constructor(
    readonly file: string,
    readonly text: string,
    private readonly springXml: boolean,
  ) {}

  /** Every dotted name, with dots for `$` too, and its offset. */
  *names(): Generator<[name: string, offset: number]> {
    for (const { 0: word, index } of this.text.matchAll(DOTTED_NAME)) yield [word.replaceAll('$', '.'), index];
  }

  /** What the name between the offsets does, or undefined if it plainly creates nothing. */
  kindAt(start: number, end: number): Kind {
    const markup = MARKUP.test(this.file);
    const comments = markup
      ? /<!--[^]*?(?:-->|$)|<%--[^]*?(?:--%>|$)/g
      : KEYED.test(this.file)
        ? /^[ \t]*[#!].*/gm
        : /(?:^|[ \t])#.*/gm;
    const text = (this.uncommented ??= this.text.replace(comments, blank));
    if (text[start] === ' ') return undefined;
    if (markup) return this.kindInMarkup(text, start);
    if (KEYED.test(this.file)) return this.kindInProperties(start, end);
    if (YAML.test(this.file)) return kindInYaml(text, start, end);
    return /(?:^|\/)META-INF\/spring\/[^/]*(?:Configuration|AutoConfigure\w+)\.imports$/.test(this.file)
      ? 'auto-configuration'
      : 'configuration';
  }

  private kindInMarkup(text: string, start: number): Kind {
    // `@a.Status@OPEN` in MyBatis and `T(a.Status)` in SpEL read static members.
    if (/(?:@|\bT\()$/.test(text.slice(Math.max(start - 3, 0), start))) return undefined;
    const tag = text.slice(text.lastIndexOf('<', start), start);
    const element = /^<(?:[\w.-]+:)?([\w.-]+)/.exec(tag)?.[1] ?? '';
    const attribute = /\s([\w:.-]+)\s*=\s*(?:"[^"]*|'[^']*)$/.exec(tag.slice(-2000))?.[1] ?? '';
    const inert =
      (attribute === 'name' && /^(?:\w*logger|category)$/i.test(element)) ||
      /^(?:namespace|parameterType|pointcut|expression|types-matching)$/.test(attribute) ||
      element === 'description' ||
      (this.springXml && isReportedOrName(element, attribute));
    return inert ? undefined : 'configuration';
  }

  private kindInProperties(start: number, end: number): Kind {
    const entry = parseProperties(this.text).find((property) => property.start <= start && end <= property.end);
    if (!entry) return 'configuration';
    const inKey = start < entry.start + this.text.slice(entry.start, entry.end).search(/\S(?:[:=]|\s)/);
    if ((inKey && entry.value !== '') || LOGGER_KEY.test(entry.key)) return undefined;
    return this.file.endsWith('.factories') && AUTO_CONFIGURATION_KEY.test(entry.key)
      ? 'auto-configuration'
      : 'configuration';
  }
}

/** In Spring XML: a bean's class, which is read as a bean, or a mere name or type. */
function isReportedOrName(element: string, attribute: string): boolean {
  if (element === 'bean' && attribute === 'class') return true;
  return /^(?:id|name|alias|bean|parent|ref|.*-ref|depends-on|type|value-type|key-type|base-package|interface)$/.test(
    attribute,
  );
}

function kindInYaml(text: string, start: number, end: number): Kind {
  const lines = text.slice(0, start).split(/\r\n?|\n/);
  const keys: string[] = [];
  let indent = Infinity;
  for (const line of lines.reverse()) {
    const depth = `${line}${keys.length === 0 && indent === Infinity ? '_' : ''}`.search(/[^\s-]/);
    if (depth === -1 || depth >= indent) continue;
    indent = depth;
    const key = /^["']?([\w.-]+)["']?\s*:(?:\s|$)/.exec(line.slice(depth))?.[1];
    if (key) keys.unshift(key);
  }
  const isLevel = /^\]?["']?\s*:\s*["']?(?:trace|debug|info|warn|error|fatal|off)\b/i.test(text.slice(end, end + 40));
  return isLevel || LOGGER_KEY.test(keys.join('.')) ? undefined : 'configuration';
}
