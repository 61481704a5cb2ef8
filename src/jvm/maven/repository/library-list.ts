import { notationOf, unknownGap, type Gap, type Library, type LibraryList } from '../../class-path/library';
import { pomOf, type Artifact } from '../poms/artifact';
import { isRange } from '../poms/versions';
import { isWellFormed, type Repository } from './repository';

/** Gathers a class path: each artifact becomes a library, or a gap that says how to get it. */
export class LibraryCollector {
  private readonly libraries: Library[] = [];
  private readonly gaps = new Map<string, Gap>();

  /** `howToFetch` gives the command for an artifact, as it stands after "Run". */
  constructor(
    private readonly repository: Repository,
    private readonly howToFetch: (artifact: Artifact) => string,
  ) {}

  get list(): LibraryList {
    return { libraries: this.libraries, gaps: [...this.gaps.values()] };
  }

  addJar(artifact: Artifact, use: Pick<Library, 'scope' | 'compiles'>): void {
    const path = this.repository.fileOf(artifact);
    const { group, artifact: name, version, classifier } = artifact;
    if (!path) return this.lacks(artifact);
    const refetch = `run ${this.howToFetch(artifact)}`;
    this.libraries.push({ path, coordinates: { group, artifact: name, version, classifier }, refetch, ...use });
  }

  /** A file that the build names by its path. */
  addFile(path: string, use: Pick<Library, 'scope' | 'compiles'>): void {
    this.libraries.push({ path, ...use });
  }

  /** A jar or a POM that is not there, or a POM that is damaged. Each library is named once. */
  lacks(artifact: Artifact): void {
    const subject = notationOf(artifact);
    if (!isWellFormed({ ...artifact, version: isRange(artifact.version) ? '0' : artifact.version })) {
      const { group, artifact: name, version } = artifact;
      return this.unknown(subject, version ? `${subject} cannot be resolved` : `${group}:${name} has no known version`);
    }
    const file = this.repository.fileOf(artifact);
    const fault = file && this.repository.faultOf(file);
    const fetch = this.howToFetch(artifact);
    if (fault) {
      const message = `${file} is damaged: ${fault.replace(/^It /, 'it ').replace(/\.$/, '')}`;
      this.gaps.set(subject, { kind: 'damaged', subject, message, nextStep: `Delete it, then run ${fetch}.` });
    } else if (this.gaps.get(subject)?.kind !== 'damaged') {
      const isWhole = artifact.extension !== 'pom' && !this.repository.fileOf(pomOf(artifact));
      const message = `${isWhole ? '' : `the ${artifact.extension === 'pom' ? 'POM' : 'jar'} of `}${subject} is missing`;
      this.gaps.set(subject, { kind: 'missing', subject, message, nextStep: `Run ${fetch}.` });
    }
  }

  unknown(subject: string, message: string): void {
    if (!this.gaps.has(subject)) this.gaps.set(subject, unknownGap(subject, message));
  }
}
