import { parse } from '@babel/parser';
import type { JSCodeshift, Parser } from 'jscodeshift';
import { cached } from '../support/collections';
import { isTypeScript } from '../typescript/syntax/file-kinds';
import { loadJscodeshift } from '../typescript/syntax/lazy-libraries';

/* eslint-disable @typescript-eslint/no-require-imports -- each is large, and a run needs one or two */
const STOCK = {
  babel: (): Parser => require('jscodeshift/parser/babel5Compat')(),
  babylon: (): Parser => require('jscodeshift/parser/babylon')(),
  flow: (): Parser => require('jscodeshift/parser/flow')(),
  ts: (): Parser => require('jscodeshift/parser/ts')(),
  tsx: (): Parser => require('jscodeshift/parser/tsx')(),
};

export const PARSER_NAMES = Object.keys(STOCK);

export type ParserChoice = keyof typeof STOCK | Parser;

/** Reads what jscodeshift's TypeScript parsers refuse: declaration files, and `export @Decorated class`. */
function lenient(): Parser {
  return {
    parse(source: string) {
      return parse(source, {
        plugins: ['typescript', 'decorators', 'decoratorAutoAccessors'],
        sourceType: 'module',
        tokens: true,
        errorRecovery: true,
      });
    },
  };
}

const apis = new Map<ParserChoice, JSCodeshift>();

/** jscodeshift with the transform's parser or, if it names none, the one that suits the file. */
export function jscodeshiftFor(path: string, chosen: ParserChoice | undefined): JSCodeshift {
  if (chosen !== undefined) return cached(apis, chosen, () => loadJscodeshift().withParser(parserOf(chosen)));
  if (isTypeScript(path)) return jscodeshiftFor(path, path.endsWith('x') ? 'tsx' : 'ts');
  return jscodeshiftFor(path, ANY_JAVASCRIPT);
}

const ANY_JAVASCRIPT = firstThatParses(STOCK.babel, STOCK.tsx, STOCK.flow);

/** The TypeScript parsers make the same trees, so one may stand in where another refuses a file. */
function parserOf(chosen: ParserChoice): Parser {
  if (chosen === 'ts') return firstThatParses(STOCK.ts, STOCK.tsx, lenient);
  if (chosen === 'tsx') return firstThatParses(STOCK.tsx, STOCK.ts, lenient);
  return typeof chosen === 'string' ? STOCK[chosen]() : chosen;
}

function firstThatParses(...parsers: (() => Parser)[]): Parser {
  return {
    parse(source, options) {
      const errors: unknown[] = [];
      for (const parser of parsers) {
        try {
          return parser().parse(source, options);
        } catch (error) {
          errors.push(error);
        }
      }
      throw errors[0];
    },
  };
}
