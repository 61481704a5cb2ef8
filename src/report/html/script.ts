/** Runs in the page: search by file, expand and collapse, and the colour scheme. */
export const SCRIPT = String.raw`
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const search = document.getElementById('search');
const theme = document.getElementById('theme');
const entries = all('[data-file]').map((element) => ({ element, path: element.dataset.file.toLowerCase() }));
const FEW = 10;
let openedBySearch = [];

function filter() {
  const words = search.value.toLowerCase().replaceAll('\\', '/').split(/\s+/).filter(Boolean);
  const paths = new Set();
  for (const { element, path } of entries) {
    const hidden = !words.every((word) => path.includes(word));
    if (element.hidden !== hidden) element.hidden = hidden;
    if (!hidden) paths.add(path);
  }
  for (const reason of all('.reason')) {
    const shown = all('li:not([hidden])', reason).length;
    reason.hidden = shown === 0;
    reason.querySelector('.amount').textContent = shown.toLocaleString('en');
  }
  const searching = words.length > 0;
  document.body.classList.toggle('searching', searching);
  document.getElementById('matches').value = searching ? paths.size.toLocaleString('en') + ' found' : '';
  for (const found of openedBySearch) found.open = false;
  openedBySearch = searching && paths.size <= FEW ? all(':is(.file, .reason):not([hidden], [open])') : [];
  for (const found of openedBySearch) found.open = true;
}

function setDark(dark) {
  document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
  theme.setAttribute('aria-pressed', dark);
}

search.addEventListener('input', () => {
  filter();
  scrollTo(0, 0);
});
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search.focus();
  search.select();
});
for (const button of all('[data-open]')) {
  button.addEventListener('click', () => {
    for (const file of all('.file:not([hidden])', button.closest('section'))) file.open = button.dataset.open === 'true';
  });
}
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
systemIsDark.addEventListener('change', () => setDark(systemIsDark.matches));
theme.addEventListener('click', () => setDark(theme.getAttribute('aria-pressed') !== 'true'));
setDark(systemIsDark.matches);
`;
