import { resolve } from 'node:path';
import type { Cache, ProcessedFileConfig, Props } from 'editorconfig';
import { cached } from '../../support/collections';
import { lazily } from '../../support/lazily';
import type { Workspace } from '../../workspace/workspace';
import { folderOf, foldersUpFrom } from '../modules/folders';
import { type StyleRules, wholeNumber, type Wrapping } from './rules';

const FILE_NAME = '.editorconfig';

/** Gives what the project's .editorconfig files ask of a file. Those above the project's root are not seen. */
export function editorConfigRules(workspace: Workspace): (path: string) => StyleRules {
  const present = new Set(workspace.paths.filter((path) => path.endsWith(FILE_NAME)));
  const contents = new Map<string, Buffer>();
  const cache: Cache = new Map<string, ProcessedFileConfig>();
  const contentsOf = (file: string): Buffer =>
    cached(contents, file, () => Buffer.from(workspace.read(file, undefined, { quiet: true }) ?? ''));
  return (path) => {
    const files = (present.size > 0 ? foldersUpFrom(folderOf(path)) : [])
      .map((folder) => (folder ? `${folder}/${FILE_NAME}` : FILE_NAME))
      .filter((file) => present.has(file));
    if (files.length === 0) return {};
    // The library wants absolute paths, and reads nothing from disk when it is given the contents.
    const given = files.map((file) => ({ name: resolve('/', file), contents: contentsOf(file) }));
    return rulesIn(lazily.editorConfig().parseFromFilesSync(resolve('/', path), given, { cache, unset: true }));
  };
}

const INTELLIJ_PACKINGS: Readonly<Record<string, Wrapping['packing']>> = {
  normal: 'fill',
  on_every_item: 'one-per-line',
  split_into_lines: 'one-per-line',
};

/** The keys that start with `ij_` are those that IntelliJ exports. */
function rulesIn(settings: Props): StyleRules {
  const aligns = settings.ij_java_align_multiline_parameters;
  const startsBelow = settings.ij_java_method_parameters_new_line_after_left_paren === true;
  return {
    width: wholeNumber(settings.max_line_length),
    usesTabs: settings.indent_style === undefined ? undefined : settings.indent_style === 'tab',
    indentSize: wholeNumber(settings.indent_size),
    tabWidth: wholeNumber(settings.tab_width),
    continuation: wholeNumber(
      settings.ij_java_continuation_indent_size ??
        settings.ij_continuation_indent_size ??
        settings.continuation_indent_size,
    ),
    start: startsBelow ? 'next-line' : aligns === undefined ? undefined : aligns === true ? 'aligned' : 'same-line',
    packing: INTELLIJ_PACKINGS[String(settings.ij_java_method_parameters_wrap)],
    indentsBlankLines: settings.trim_trailing_whitespace === true ? false : undefined,
    finalParameters: settings.ij_java_generate_final_parameters === true || undefined,
  };
}
