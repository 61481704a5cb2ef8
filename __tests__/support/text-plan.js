const TITLES = {
  'explicit-bean-names': 'Give beans explicit names',
  'field-to-constructor': 'Inject dependencies through constructors',
};

/** A plan that needs no parser: each phase is a name and a function from a file's text to its new text. */
module.exports.textPlan = (workspace, phases) => {
  const sources = workspace.paths.filter((path) => path.endsWith('.java')).map((path) => [path, workspace.read(path)]);
  const texts = new Map(sources.filter(([, text]) => text !== undefined));
  return {
    problems: [],
    phases: phases.map(([name, rewrite]) => {
      const files = [...texts]
        .map(([path, before]) => ({ path, before, after: rewrite(before, path) }))
        .filter(({ before, after }) => before !== after);
      for (const { path, after } of files) texts.set(path, after);
      const changed = files.map(({ path }) => ({ file: path, line: 1, class: path, member: '' }));
      const groups = changed.map((member) => ({ members: [member], files: [member.file] }));
      return { name, codemod: { name, title: TITLES[name] }, files, groups, changed, skipped: [], notes: [] };
    }),
  };
};

/** The second phase is empty, and the third makes files longer. */
module.exports.THREE_PHASES = [
  ['explicit-bean-names', (text) => text.replace('@Service ', '@Service("named") ')],
  ['autowired-to-resource', (text) => text],
  ['field-to-constructor', (text) => text.replaceAll('@Autowired', 'private final')],
];
