import { spawnSync } from 'node:child_process';
import { tempProject } from '../../support/cli';
import { type Files, pomFor, readTree, rewrite, writeTree } from '../../support/java-projects';
import { sampleOf } from './sample';

const SAMPLE = sampleOf([0, 5, 10, 14, 18, 22, 26]);

function pomWith(group: string, artifact: string, version: string, configuration: string) {
  const plugin = `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`;
  const build = `<build><plugins><plugin>${plugin}<configuration>${configuration}</configuration></plugin></plugins></build>`;
  return pomFor('6.2').replace('</project>', `${build}</project>`);
}

function maven(root: string, goal: string) {
  const { status, stdout } = spawnSync('mvn', ['-B', '-q', goal], { cwd: root, encoding: 'utf8' });
  expect(status === 0 ? '' : stdout).toBe('');
}

/** Runs a goal on the sample, which may format it, and again on the rewrite. Gives the sources before and after that. */
async function rewrittenAndChecked(settings: Files, goal: string) {
  const { root } = tempProject({ ...SAMPLE, ...settings });
  const sources = () => readTree(`${root}/src`);
  maven(root, goal);
  const accepted = Object.entries(sources()).map(([path, text]) => [`src/${path}`, text]);
  const { plan, changed } = await rewrite(
    { ...Object.fromEntries(accepted), ...settings },
    { phases: ['field-to-constructor', 'mocks-to-constructor'], options: { optional: true } },
  );
  expect(plan.phases.flatMap(({ skipped }) => skipped)).toEqual([]);
  writeTree(root, changed);
  const rewritten = sources();
  maven(root, goal);
  return [rewritten, sources()];
}

test.each([
  ['at least', 100, 'false'],
  ['exactly', 95, 'true'],
])('Checkstyle accepts the rewrite where wrapped lines are indented %s so far', async (_, width, isStrict) => {
  const property = (name: string, value: unknown) => `<property name="${name}" value="${value}"/>`;
  const plain = `FinalParameters HiddenField JavadocMethod JavadocStyle SummaryJavadoc AtclauseOrder
    NonEmptyAtclauseDescription JavadocTagContinuationIndentation DeclarationOrder UnusedImports ModifierOrder
    RedundantModifier VariableDeclarationUsageDistance TrailingComment ParenPad WhitespaceAfter MissingJavadocMethod`;
  const rules = `<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
      "https://checkstyle.org/dtds/configuration_1_3.dtd">
    <module name="Checker">
      <module name="LineLength">${property('max', width)}</module>
      <module name="RegexpSingleline">${property('format', '!=\\s*null|\\s+$')}</module>
      <module name="TreeWalker">
        <module name="Indentation">${property('forceStrictCondition', isStrict)}</module>
        ${plain.replace(/\w+/g, '<module name="$&"/>')}
      </module>
    </module>`;
  const configuration = `<configLocation>rules.xml</configLocation><consoleOutput>true</consoleOutput>
    <includeTestSourceDirectory>true</includeTestSourceDirectory>`;
  const pom = pomWith('org.apache.maven.plugins', 'maven-checkstyle-plugin', '3.4.0', configuration);
  await rewrittenAndChecked({ 'pom.xml': pom, 'rules.xml': rules }, 'checkstyle:check');
});

const profile = (settings: Record<string, unknown>) =>
  Object.entries({ 'comment.format_javadoc_comments': false, ...settings })
    .map(([key, value]) => `org.eclipse.jdt.core.formatter.${key}=${value}\n`)
    .join('');
const ECLIPSE = '<eclipse><file>eclipse.prefs</file></eclipse>';

test.each([
  ['google-java-format', '<googleJavaFormat><version>1.15.0</version></googleJavaFormat>', ''],
  ['palantir-java-format', '<palantirJavaFormat><version>2.28.0</version></palantirJavaFormat>', ''],
  ['Eclipse', ECLIPSE, profile({})],
  [
    'Eclipse with aligned parameters',
    ECLIPSE,
    profile({
      'tabulation.char': 'space',
      join_wrapped_lines: false,
      alignment_for_parameters_in_constructor_declaration: 82,
      alignment_for_parameters_in_method_declaration: 82,
    }),
  ],
])('%s finds nothing to change in the rewrite', async (_, step, preferences) => {
  const pom = pomWith('com.diffplug.spotless', 'spotless-maven-plugin', '2.27.2', `<java>${step}</java>`);
  const [rewritten, formatted] = await rewrittenAndChecked(
    { 'pom.xml': pom, 'eclipse.prefs': preferences },
    'spotless:apply',
  );
  expect(rewritten).toEqual(formatted);
});
