import type { Place, Skip } from '../../plan/outcome';
import type { Plan } from '../../plan/plan';
import { compareRecords } from '../../record/compare';
import type { BeanRecord } from '../../record/format';
import { unique } from '../../support/collections';
import { UserError } from '../../support/user-error';
import { count } from '../../support/words';
import type { WritableFolder } from '../../workspace/reading/disk-workspace';
import { noteOwnWrites, staleFiles } from '../preconditions';
import { digestOf } from '../store/replace-files';
import { type Trials, withTrials } from '../trials';
import type { Agent } from './agent';
import { changesOf, finalTexts, isWholeFile, memberKey, memberKeys } from './changes';
import { diagnose, type Failure } from './clues';
import { coverageOf } from './coverage';
import { endOf, newLines, usualLines } from './output';
import type { RunLimits } from './public-types';
import { adviceAfter, type RecordedRun, recordedRun } from './recorded-run';
import { findCulprits, type Variant } from './search';

export interface ProofRequest extends RunLimits {
  readonly command: string;
  /** What is tried is formatted too, since the command may check the format. */
  readonly formatter?: string;
  readonly target: WritableFolder;
  /** The plan with nothing withheld. */
  readonly plan: Plan;
  replan(withheld: (place: Place, phase: number) => Pick<Skip, 'code' | 'message'> | undefined): Promise<Plan>;
  buildAgent(signal: AbortSignal): Promise<Agent | undefined>;
  /** Told of each run as it starts and ends. */
  inform(line: string): void;
}

export interface Proved {
  /** Its files have passed a run. */
  readonly plan: Plan;
  readonly runs: number;
  readonly before: BeanRecord;
  readonly after: BeanRecord;
  readonly warnings: readonly string[];
}

interface PlanVariant extends Variant {
  readonly plan: Plan;
  readonly texts: ReadonlyMap<string, string>;
}

/** Tries the plan on the real files, and gives the part of it that holds. The files end as they began. */
export async function provePlan(request: ProofRequest): Promise<Proved> {
  const warnings: string[] = [];
  const proved = await withTrials(
    request.target,
    async (trials) => new Proof(request, trials, await request.buildAgent(trials.signal)).settle(),
    (warning) => warnings.push(warning),
  );
  return { ...proved, warnings: unique([...proved.warnings, ...warnings]) };
}

class Proof {
  private runs = 0;
  private readonly warnings: string[] = [];
  private readonly passedRecords = new Map<string, BeanRecord>();

  constructor(
    private readonly request: ProofRequest,
    private readonly trials: Trials,
    private readonly agent: Agent | undefined,
  ) {}

  async settle(): Promise<Proved> {
    const { request } = this;
    const baseline = await this.runBaseline();
    // The command may write files that were read, such as generated sources. That is not somebody's edit.
    const generated = staleFiles(request.target);
    const usual = usualLines(baseline.output);
    const whole = variantOf(request.plan);
    const untried = { code: 'disproved', message: '' } as const;
    const culprits = await findCulprits({
      whole,
      plan: async (isWithheld) =>
        variantOf(await request.replan((place, phase) => (isWithheld(place, phase) ? untried : undefined))),
      run: (variant) => this.runVariant(variant, baseline.record, usual),
    });

    const evidence = new Map(
      culprits.flatMap((one) => [...memberKeys([one.change])].map((key) => [key, one.evidence])),
    );
    const withdraw = (place: Place, phase: number): Pick<Skip, 'code' | 'message'> | undefined => {
      const message = evidence.get(memberKey(place, phase));
      return message === undefined ? undefined : { code: 'disproved', message };
    };
    const kept = culprits.length === 0 ? whole : variantOf(await request.replan(withdraw));
    const after = kept.changes.length === 0 ? baseline.record : this.passedRecords.get(kept.id);
    if (!after) throw new UserError('The plan came out differently when it was made again, so it cannot be proved.');
    this.requireRebuilt(kept.plan, baseline.record, after);
    noteOwnWrites(request.target, generated);
    return { plan: kept.plan, runs: this.runs, before: baseline.record, after, warnings: this.warnings };
  }

  private async runBaseline(): Promise<RecordedRun> {
    const { run, report } = await this.run('before any change');
    report(run.failure ?? `passed, with ${count(run.record.contexts.length, 'Spring context')}`);
    if (!run.failure) return run;
    const tail = endOf(run.output);
    throw new UserError(
      `The command \`${this.request.command}\` ${run.failure} before any change.${adviceAfter(run, this.request)}` +
        `${tail ? ` Its output ended:\n${tail}\n` : ' '}It must pass first, to prove anything.`,
    );
  }

  private async runVariant(
    { id, plan, texts }: PlanVariant,
    before: BeanRecord,
    usual: ReadonlySet<string>,
  ): Promise<Failure | undefined> {
    const { formatter } = this.request;
    await this.trials.write(texts);
    if (formatter) await this.trials.format(formatter, [...texts.keys()]);
    const [size, total] = [plan, this.request.plan].map(
      ({ phases }) => phases.flatMap(({ changed }) => changed).length,
    );
    const { run, report } = await this.run(`with ${size === total ? '' : `${size} of `}${count(total!, 'change')}`);
    const differences = compareRecords(before, run.record);
    const failure = diagnose({ ending: run.failure, lines: newLines(run.output, usual), differences }, plan);
    if (!failure) this.passedRecords.set(id, run.record);
    report(failure ? `differs. ${failure.evidence}` : 'passed');
    return failure;
  }

  private async run(title: string): Promise<{ run: RecordedRun; report(outcome: string): void }> {
    const { command, target, timeout, untilStarted, inform } = this.request;
    const name = `Run ${++this.runs}`;
    inform(`${name}, ${title}: ${command}`);
    const start = performance.now();
    const request = { command, folder: target.root, agent: this.agent, timeout, untilStarted };
    const run = await recordedRun(request, this.trials.signal);
    this.warnings.push(...run.warnings);
    const seconds = Math.round((performance.now() - start) / 1000);
    return { run, report: (outcome) => inform(`${name} (${seconds} s) ${outcome}`) };
  }

  /** A command such as `java -jar` alone passes whatever the sources say. */
  private requireRebuilt(plan: Plan, before: BeanRecord, after: BeanRecord): void {
    const members = plan.phases.flatMap(({ changed }) => changed).filter((place) => !isWholeFile(place));
    const reasons = members.map(coverageOf(before, after)).filter((reason) => reason !== 'not-created');
    if (reasons.length === 0 || reasons.some((reason) => reason !== 'not-rebuilt')) return;
    throw new UserError(
      `The command \`${this.request.command}\` ran the same class files before and after the changes, so it proves ` +
        'nothing. Let it build the project first.',
    );
  }
}

function variantOf(plan: Plan): PlanVariant {
  const texts = finalTexts(plan);
  const id = digestOf(
    [...texts]
      .map(([path, text]) => `${path} ${digestOf(text)}`)
      .sort()
      .join('\n'),
  );
  return { id, plan, texts, changes: texts.size === 0 ? [] : changesOf(plan) };
}
