import type { BoundFile, Program, SourceFile } from '../symbols/program';
import { BoundJavaFile } from './symbols/bound-file';
import { JavaText } from './syntax/java-text';

/** A Java file as a program takes it. */
export class JavaFile extends JavaText implements SourceFile {
  parses(): boolean {
    return !this.parse().fault;
  }

  bind(program: Program): BoundFile {
    return new BoundJavaFile(program, this);
  }

  /** The file after an edit. */
  revised(source: string): JavaFile {
    return new JavaFile(this.path, source, this.factsAfterEdit(source), this.trees);
  }
}
