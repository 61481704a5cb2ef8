import { join } from 'node:path';
import { Zip } from '../../src/jvm/jars/zip';

/**
 * Made in this folder, so that these tests need no JDK:
 *   javac -g --release 17 -d classes sample/shop/*.java && jar --create --no-manifest --file sample.jar -C classes .
 */
export const SAMPLE_JAR = join(__dirname, 'sample.jar');

export const sampleBytes = (name) => new Zip(SAMPLE_JAR).read(`shop/${name}.class`);
