import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { cached } from '../../src/support/collections';
import { type Files, type Recipe, rewrite, type SpringLine, writeTree } from '../support/java-projects';
import { classPathList } from './class-path';
import { type Graph, graphOf } from './graphs/graph';
import { modelErrors } from './graphs/model-check';
import { projectOf } from './graphs/project';
import { recipes, sketches } from './graphs/sketch';
import { CHOSEN_LINES, Judge } from './judge';
import { differences } from './verdict';

const SEED = wholeNumber('SEED', 1);
const GRAPHS_PER_LINE = Math.ceil(wholeNumber('GRAPHS', 105) / CHOSEN_LINES.length);
const SHRINKING_MS = 40_000;

const jarLists = new Map<SpringLine, string>();

interface Trial {
  readonly before: Files;
  readonly after: Files;
  readonly recipe: Recipe;
  readonly showsJars: boolean;
  readonly members: number;
  readonly errors: readonly string[];
}

function wholeNumber(variable: string, fallback: number): number {
  const text = process.env[variable] ?? String(fallback);
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${variable} must be a positive whole number, not "${text}"`);
  return Number(text);
}

/** Undefined for a graph that does not boot, which proves nothing. */
async function tryGraph(judge: Judge, line: SpringLine, graph: Graph, recipe: Recipe): Promise<Trial | undefined> {
  const { showsJars } = graph.sketch;
  const before = projectOf(graph, line);
  const was = await judge.observe(before, graph);
  const unchanged = { before, after: before, recipe, showsJars, members: 0 };
  if (was.compileErrors.length > 0) return { ...unchanged, errors: was.compileErrors };
  if (was.boots.some(({ first, error }) => error && !first)) return undefined;
  try {
    const { plan, project, after } = await rewrite(before, recipe, {
      classpath: showsJars && cached(jarLists, line, () => classPathList(line)),
    });
    const members = plan.phases.flatMap((phase) => phase.changed).length;
    const is = members > 0 ? await judge.observe(after, graph) : was;
    const errors = [
      ...plan.problems.map(({ file, message }) => `${file}: ${message}`),
      ...differences(was, is, recipe.options.cycles === 'lazy'),
      ...modelErrors(graph, project, was.boots),
    ];
    return { before, after, recipe, showsJars, members, errors };
  } catch (error) {
    return { ...unchanged, errors: [String((error as Error).stack)] };
  }
}

function keepEvidence({ before, after, recipe, showsJars, errors }: Trial): string {
  const folder = mkdtempSync(join(tmpdir(), 'beanshift-graph-'));
  const report = [JSON.stringify({ ...recipe, showsJars }), ...errors].join('\n');
  writeTree(join(folder, 'before'), before);
  writeTree(join(folder, 'after'), after);
  writeTree(folder, { 'report.txt': `${report}\n` });
  return `${report}\nThe project before and after is in ${folder}`;
}

async function checkGraphs(judge: Judge, line: SpringLine) {
  const tally = { booted: 0, unbootable: 0, rewritten: 0, members: 0 };
  let smallestFailure: Trial | undefined;
  let shrinkUntil = Infinity;
  const property = fc.asyncProperty(sketches, recipes, async (sketch, recipe) => {
    if (Date.now() > shrinkUntil) return true;
    const trial = await tryGraph(judge, line, graphOf(sketch, line), recipe);
    tally[trial ? 'booted' : 'unbootable']++;
    fc.pre(trial !== undefined);
    tally.rewritten += Math.sign(trial.members);
    tally.members += trial.members;
    if (trial.errors.length === 0) return true;
    shrinkUntil = Math.min(shrinkUntil, Date.now() + SHRINKING_MS);
    smallestFailure = trial;
    return false;
  });
  // Each line gets its own graphs, whichever other lines run.
  const seed = SEED * 100 + Math.round(Number(line) * 10);
  try {
    await fc.assert(property, { seed, numRuns: GRAPHS_PER_LINE, maxSkipsPerRun: 10 });
  } catch (error) {
    if (!smallestFailure) throw error;
  }
  if (smallestFailure) throw new Error(`SEED=${SEED} SPRING=${line}\n${keepEvidence(smallestFailure)}`);
  return tally;
}

test.concurrent.each(CHOSEN_LINES)(
  'random phases keep the wiring of random bean graphs on Spring %s',
  async (line) => {
    const judge = new Judge(line);
    const tally = await checkGraphs(judge, line).finally(() => judge.close());
    process.stdout.write(`Spring ${line}: ${JSON.stringify(tally)}\n`);
    expect(tally.booted).toBeGreaterThan(tally.unbootable);
    expect(tally.rewritten).toBeGreaterThanOrEqual(Math.floor(tally.booted / 2));
  },
  600_000 + GRAPHS_PER_LINE * 3_000,
);
