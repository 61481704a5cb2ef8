/** How many random cases a costly test tries: all with THOROUGH=1, as in CI, and otherwise a fifth of them. */
export const samples = (all: number) => (process.env.THOROUGH ? all : Math.ceil(all / 5));
