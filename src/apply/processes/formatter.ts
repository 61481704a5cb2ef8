import { runCommand } from './run-command';

const FILES = '{files}';
/** What cmd.exe takes, and far less than the other shells do. */
const LONGEST_LINE = process.platform === 'win32' ? 8000 : 100_000;

/** Runs a shell command with the paths at its end or in place of `{files}`. Says how it failed, if it did. */
export async function runFormatter(
  command: string,
  folder: string,
  paths: readonly string[],
  signal: AbortSignal,
): Promise<string | undefined> {
  const pieces = (command.includes(FILES) ? command : `${command} ${FILES}`).split(FILES);
  const room = (LONGEST_LINE - command.length) / (pieces.length - 1);
  for (const list of listsOf(paths.map(asArgument), room)) {
    const failure = await runCommand({ program: pieces.join(list), folder }, signal);
    if (failure) return failure;
  }
  return undefined;
}

function asArgument(path: string): string {
  const noFlag = /^[-@]/.test(path) ? `./${path}` : path;
  return process.platform === 'win32' ? `"${noFlag}"` : `'${noFlag.replaceAll("'", "'\\''")}'`;
}

/** The words with spaces between, in as few lists as fit in `room` bytes each. */
function listsOf(words: readonly string[], room: number): string[] {
  const lists: string[][] = [];
  let used = Infinity;
  for (const word of words) {
    const size = Buffer.byteLength(word) + 1;
    if (used + size > room) {
      lists.push([]);
      used = 0;
    }
    lists.at(-1)!.push(word);
    used += size;
  }
  return lists.map((list) => list.join(' '));
}
