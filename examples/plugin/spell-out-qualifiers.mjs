// A plug-in with one codemod. Where only its name makes a field get one bean of several, renaming the field would
// change the wiring. This writes the choice down as a @Qualifier.
const IMPORT = 'import org.springframework.beans.factory.annotation.Qualifier;';
const AUTOWIRED_IMPORT = 'import org.springframework.beans.factory.annotation.Autowired;';

/** @type {import('beanshift').Codemod} */
export const spellOutQualifiers = {
  name: 'spell-out-qualifiers',
  title: 'Spell out the qualifiers that field names imply',
  demand: 'gets its bean only because of its name',
  reasons: {
    'qualifier-import': {
      title: '@Qualifier cannot be imported',
      next: 'Import @Autowired by name, and no other annotation called Qualifier.',
    },
  },

  java(project) {
    const changes = [];
    const skips = [];
    for (const point of project.points().filter((one) => isChosenByName(project, one))) {
      const { file, member } = point;
      const text = project.textOf(file);
      const offset = text.split('\n', point.line - 1).join('\n').length;
      // A field on a line of its own, below its annotations.
      const field = new RegExp(`\\n([ \\t]*)[\\w<>,. ]+ ${member};`, 'y');
      field.lastIndex = offset;
      const indent = field.exec(text)?.[1];
      if (indent === undefined) continue;

      const insert = (at, added) => ({ file, start: at, end: at, text: added });
      const edits = [insert(offset + 1, `${indent}@Qualifier("${member}")\n`)];
      if (!text.includes(IMPORT)) {
        const at = text.indexOf(AUTOWIRED_IMPORT);
        if (at === -1 || /\bQualifier\b/.test(text)) {
          skips.push({ ...point, code: 'qualifier-import', message: `${file} cannot take the import.` });
          continue;
        }
        edits.push(insert(at + AUTOWIRED_IMPORT.length, `\n${IMPORT}`));
      }
      changes.push({ members: [point], edits });
    }
    return { changes, skips };
  },
};

function isChosenByName(project, point) {
  const resolutions = project.resolve(point.class, point.member);
  return (
    resolutions.length > 0 &&
    resolutions.every(({ declaration, candidates }) => {
      const chosen = candidates.filter((candidate) => candidate.chosen);
      const isPlain = /^@Autowired [^@]+$/.test(declaration);
      return isPlain && candidates.length > 1 && chosen.length === 1 && chosen[0].name === point.member;
    })
  );
}

export default { codemods: [spellOutQualifiers] };
