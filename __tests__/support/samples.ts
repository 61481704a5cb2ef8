/** A costly test tries all its cases with THOROUGH=1, as in CI, and otherwise a fifth of them. */
const STEP = process.env.THOROUGH ? 1 : 5;

export const samples = (all: number) => Math.ceil(all / STEP);

export const sampleOf = <Case>(all: Case[]) => all.filter((_, index) => index % STEP === 0);
