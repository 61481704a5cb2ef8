/** Runs in the page: the search with its counts, movement between files, folding and the colour scheme. */
export const SCRIPT = String.raw`
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const search = document.getElementById('search');
const theme = document.getElementById('theme');
const files = all('.file');
const counters = all('[data-count]').map((element) => ({ element, whole: element.textContent }));
const holders = all('[data-holds]');
const items = all('[data-search]').map((element) => {
  const { file = '', search, members } = element.dataset;
  return {
    element,
    text: (file + ' ' + search).toLowerCase(),
    members: members ? members.toLowerCase().split('\t') : [],
    scopes: ['', ...element.dataset.in.split(' ').filter(Boolean)],
  };
});
const FEW = 10;
let openedBySearch = [];

// What an item adds to the counters, or nothing if it does not match.
function share({ element, text, members }, words) {
  const missing = words.filter((word) => !text.includes(word));
  const changed = members.filter((member) => missing.every((word) => member.includes(word))).length;
  if (missing.length > 0 && changed === 0) return undefined;
  if (element.classList.contains('skip')) return { skipped: 1 };
  if (element.classList.contains('cycles')) return { cycles: 1 };
  return { changed, added: Number(element.dataset.added), removed: Number(element.dataset.removed) };
}

function setHidden(element, hidden) {
  if (element.hidden !== hidden) element.hidden = hidden;
}

function filter() {
  const words = search.value.toLowerCase().replaceAll('\\', '/').split(/\s+/).filter(Boolean);
  const searching = words.length > 0;
  const totals = new Map();
  const found = [];
  for (const item of items) {
    const amounts = share(item, words);
    setHidden(item.element, !amounts);
    if (!amounts) continue;
    found.push(item.element);
    for (const scope of item.scopes) {
      if (!totals.has(scope)) totals.set(scope, { paths: new Set() });
      const total = totals.get(scope);
      for (const [name, amount] of Object.entries(amounts)) total[name] = (total[name] ?? 0) + amount;
      if (item.element.dataset.file) total.files = total.paths.add(item.element.dataset.file).size;
    }
  }
  for (const holder of holders) setHidden(holder, !totals.has(holder.dataset.holds));
  for (const { element, whole } of counters) {
    const { count, of, noun } = element.dataset;
    const amount = totals.get(of)?.[count] ?? 0;
    const text = amount.toLocaleString('en') + (noun ? ' ' + noun + (amount === 1 ? '' : 's') : '');
    element.textContent = searching ? text : whole;
  }
  document.body.classList.toggle('searching', searching);
  document.body.classList.toggle('no-file', searching && !totals.get('')?.files);
  document.getElementById('matches').value = searching ? found.length.toLocaleString('en') + ' found' : '';
  for (const opened of openedBySearch) opened.open = false;
  const ofEachKind = ['.file', '.skip', '.cycles'].map((kind) => found.filter((element) => element.matches(kind)));
  openedBySearch = searching ? ofEachKind.filter(({ length }) => length <= FEW).flat().flatMap(reveal) : [];
}

// Opens the element and all that folds it away, and gives those that were closed.
function reveal(element) {
  const closed = element.closest('details:not([open])');
  if (!closed) return [];
  closed.open = true;
  return [closed, ...reveal(element)];
}

// Counts from the file in focus or else, as after scrolling by hand, from the top of the window.
function move(step) {
  const shown = files.filter((file) => !file.hidden);
  const top = Math.max(0, document.querySelector('header').getBoundingClientRect().bottom);
  const frameOf = (element) => (element.closest('.module:not([open])') ?? element).getBoundingClientRect();
  const isInView = (element) => frameOf(element).bottom > top && frameOf(element).top < innerHeight;
  const focused = document.activeElement.closest('.file, .module');
  let index = shown.findIndex((file) => frameOf(file).bottom > top);
  if (focused && !focused.hidden && isInView(focused)) {
    index = shown.findIndex((file) => focused.contains(file)) + (step > 0 && !files.includes(focused) ? 0 : step);
  } else if (step < 0) {
    index = (index < 0 ? shown.length : index) - 1;
  }
  if (shown[index]) goTo(shown[index]);
}

function goTo(file) {
  reveal(file);
  file.firstElementChild.focus({ preventScroll: true });
  file.scrollIntoView();
}

function setDark(dark) {
  document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
  theme.setAttribute('aria-pressed', dark);
}

search.addEventListener('input', () => {
  filter();
  scrollTo(0, 0);
});
const SHORTCUTS = new Map([['/', () => (search.focus(), search.select())], ['j', () => move(1)], ['k', () => move(-1)]]);
const leaveSearch = () => (search.blur(), move(1));
document.addEventListener('keydown', (event) => {
  const action = event.target === search ? event.key === 'Enter' && leaveSearch : SHORTCUTS.get(event.key);
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});
for (const button of all('[data-open]')) {
  button.addEventListener('click', () => {
    for (const part of all(':is(.module, .file):not([hidden])')) part.open = button.dataset.open === 'true';
  });
}
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
systemIsDark.addEventListener('change', () => setDark(systemIsDark.matches));
theme.addEventListener('click', () => setDark(theme.getAttribute('aria-pressed') !== 'true'));
setDark(systemIsDark.matches);
`;
