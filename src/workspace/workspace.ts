/** A file that could not be used, or only in part. The run goes on without it. */
export interface Problem {
  readonly file: string;
  readonly line?: number;
  readonly message: string;
}

/** A read-only view of a project. Paths are relative to its root, with forward slashes. */
export interface Workspace {
  /** The real folder, unless the project exists only in memory. */
  readonly root?: string;
  /** Every file that is neither ignored nor build output, sorted. */
  readonly paths: readonly string[];
  /** Those of `paths` that a sparse checkout leaves out. They are read from git, and cannot be written. */
  readonly hidden?: ReadonlySet<string>;
  /** What went wrong while finding and reading files so far. */
  readonly problems: readonly Problem[];
  /**
   * The text without its byte-order mark and with its own line ends, or undefined after a problem was recorded.
   * `declaredEncoding` is what the build says about the file. `quiet` records no problem for a file that has no text.
   */
  read(path: string, declaredEncoding?: string, options?: { readonly quiet: boolean }): string | undefined;
  /** Why a file that was read cannot be written back as `text`, if it cannot. */
  obstacleToWriting(path: string, text: string): string | undefined;
}

/** A project that exists only as the given texts. */
export function workspaceOf(texts: Readonly<Record<string, string>>): Workspace {
  const files = new Map(Object.entries(texts));
  return {
    paths: [...files.keys()].sort(),
    problems: [],
    read: (path) => files.get(path),
    obstacleToWriting: () => undefined,
  };
}
