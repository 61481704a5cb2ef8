import { existsSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { REASONS } from '../../src/plan/reasons';
import { planPage } from '../../src/report/html/page';
import { tempProject } from '../support/cli';
import { change, phase, planResult, ring, SAMPLE, skip } from './sample-plan';

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

// The tests must pass on a machine with only Node. With CHROMIUM set, a missing browser is a failure.
(executablePath ? describe : describe.skip)('the page in Chromium', () => {
  let browser;
  /** Each further one is a window, with processes of its own. */
  let usualContext;
  beforeAll(async () => {
    const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
    browser = await chromium.launch({ executablePath, args });
    usualContext = await browser.newContext({ offline: true });
  });
  afterAll(() => browser?.close());

  async function open(result, options?, project = 'shop') {
    const file = tempProject({ 'plan.html': planPage(result, project, dirname) }).path('plan.html');
    const page = await (options ? browser.newPage({ offline: true, ...options }) : usualContext.newPage());
    const events: string[] = [];
    page.on('request', (request) => request.isNavigationRequest() || events.push(request.url()));
    page.on('console', (message) => events.push(message.text()));
    page.on('pageerror', (error) => events.push(error.message));
    await page.goto(pathToFileURL(file).href);
    return { page, events };
  }
  const shownFiles = (page) => page.locator('.file:visible > summary code').allTextContents();

  test('shows the summary, diffs, skips and cycles, offline and without an error', async () => {
    const { page, events } = await open(SAMPLE);
    expect(await page.locator('.tiles > div').allTextContents()).toEqual(['Changes2', 'Files2', 'Skipped3', 'Cycles1']);
    expect(await shownFiles(page)).toEqual(['billing/Billing.java', 'src/Orders.java']);
    expect(await page.locator('#evidence').textContent()).toBe('Read the sources and 12 jars.');
    expect(await page.locator('del').first().textContent()).toBe('-    @Autowired');
    expect(await page.locator('.reason').first().innerText()).toContain(REASONS.cycle.next);
    expect(await page.locator('.reason').first().textContent()).toContain('src/Setup.java:31');
    const picture = page.getByRole('img', { name: 'Cycle: orders -> refunds -> orders' });
    expect(await picture.locator('text').allTextContents()).toEqual([
      ...['orders', 'Orders.refunds', 'Orders.java:7'],
      ...['refunds', 'Refunds.orders', 'Refunds.java:7'],
    ]);
    expect(await picture.locator('.cut .member').textContent()).toBe('Refunds.orders');
    expect(await page.locator('figcaption').textContent()).toBe('Cheapest to cut: Refunds.orders (2 uses)');
    expect(events).toEqual([]);
  });

  test('can be read without its script', async () => {
    const { page } = await open(SAMPLE, { javaScriptEnabled: false });
    expect(await page.locator('ins').first().isVisible()).toBe(true);
  });

  const changedIn = (file: string, ...members: string[]) =>
    members.map((member) => ({ file, line: 5, class: `com.shop.${basename(file, '.java')}`, member }));
  const [ORDERS, BILLING, TAXES] = [
    change('Orders'),
    change('Billing', 'billing/Billing.java'),
    change('Taxes', 'billing/Taxes.java'),
  ];
  const TWO_MODULES = planResult(
    [
      { ...phase('explicit-bean-names', [BILLING]), changed: changedIn(BILLING.path, '') },
      {
        ...phase(
          'field-to-constructor',
          [BILLING, TAXES, ORDERS],
          [...SAMPLE.phases[1].skipped, skip('mail', { code: 'ignored', file: TAXES.path })],
        ),
        changed: [
          ...changedIn(BILLING.path, 'stock', 'ledger'),
          ...changedIn(TAXES.path, 'rates'),
          ...changedIn(ORDERS.path, 'stock'),
        ],
      },
    ],
    { cycleGroups: SAMPLE.cycleGroups },
  );
  const textsOf = async (page, selector: string) =>
    (await page.locator(`${selector}:visible`).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  const focusedFile = (page) => page.evaluate(() => document.activeElement.closest('.file')?.dataset.file);

  test('groups the changes by module, and folds the skips with nothing to do', async () => {
    const { page } = await open(TWO_MODULES);
    expect(await textsOf(page, '.module > summary')).toEqual([
      'billing 4 changes in 2 files +15 −6',
      'src 1 change in 1 file +5 −2',
    ]);
    expect(await shownFiles(page)).toEqual([BILLING.path, BILLING.path, TAXES.path, ORDERS.path]);
    expect(await textsOf(page, '.reason .tag')).toEqual(['cycle', 'static-member']);
    expect(await textsOf(page, '.folded')).toEqual(['Nothing to do ignored 1']);
  });

  test('finds members, skip codes and modules, and keeps every count true', async () => {
    const { page } = await open(TWO_MODULES);
    const counts = async () => [
      ...(await textsOf(page, 'dd')),
      ...(await textsOf(page, 'tbody tr')),
      ...(await textsOf(page, '.module > summary')),
    ];
    const find = async (words: string) => (await page.locator('#search').fill(words), counts());
    const whole = await counts();

    expect(await find('.ledger')).toEqual([
      ...['1', '1', '0', '0'],
      '1explicit-bean-names 0 0 0 +0 −0',
      '2field-to-constructor 1 0 1 +5 −2',
      'billing 1 change in 1 file +5 −2',
    ]);
    expect(await find('BILLING\\')).toEqual([
      ...['4', '2', '1', '0'],
      '1explicit-bean-names 1 0 1 +5 −2',
      '2field-to-constructor 3 1 2 +10 −4',
      'billing 4 changes in 2 files +15 −6',
    ]);
    expect(await textsOf(page, '.skip b')).toEqual(['Orders.mail']);

    expect((await find('cycle refunds.orders')).slice(0, 4)).toEqual(['0', '0', '1', '1']);
    expect(await textsOf(page, '.amount')).toEqual(['1']);
    expect(await page.getByText('No changed file matches.').isVisible()).toBe(true);
    expect(await find('')).toEqual(whole);
  });

  test('moves between files by keyboard, across modules and within a search', async () => {
    const { page } = await open(TWO_MODULES);
    const visits = async (...keys: string[]) => {
      const files = [];
      for (const key of keys) files.push((await page.keyboard.press(key), await focusedFile(page)));
      return files;
    };
    expect(await visits(...'jjjjjk')).toEqual([BILLING, BILLING, TAXES, ORDERS, ORDERS, TAXES].map(({ path }) => path));
    await page.keyboard.press('Enter');
    expect(await page.locator('.file:not([open])').getAttribute('data-file')).toBe(TAXES.path);

    await page.keyboard.press('/');
    await page.keyboard.type('.stock');
    expect(await page.locator('#matches').textContent()).toBe('2 found');
    expect(await visits('Enter', 'j', 'k')).toEqual([BILLING.path, ORDERS.path, BILLING.path]);
    await visits('/', 'Escape');
    expect(await shownFiles(page)).toHaveLength(4);
  });

  test('follows the colour scheme of the system until the button is pressed', async () => {
    const brightness = (page) =>
      page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)![0]));
    const light = await open(SAMPLE, { colorScheme: 'light' });
    const dark = await open(SAMPLE, { colorScheme: 'dark' });
    expect(await brightness(light.page)).toBeGreaterThan(200);
    expect(await brightness(dark.page)).toBeLessThan(50);
    await dark.page.getByRole('button', { name: 'Dark' }).press('Enter');
    expect(await brightness(dark.page)).toBeGreaterThan(200);
  });

  test('shows markup in source, paths, names and messages as text', async () => {
    const odd = `"'></pre></title></script><!-- <b id="stray">&amp; $& \${x}`;
    const file = { path: `${odd}.java`, before: 'a\n', after: `${odd}\ndiff --git a/x b/x\n@@ -1 +1 @@\n` };
    const skipped = skip(odd, { file: odd, code: 'cycle', message: odd, cycle: [odd, odd] });
    const result = planResult([phase('field-to-constructor', [file], [skipped], [odd])], {
      warnings: [odd],
      evidence: [odd],
      cycleGroups: [ring([odd])],
    });
    const { page, events } = await open(result, undefined, odd);
    expect(await page.locator('ins').allTextContents()).toEqual([`+${odd}`, '+diff --git a/x b/x', '+@@ -1 +1 @@']);
    expect(await shownFiles(page)).toEqual([`${odd}.java`]);
    expect(await page.locator('.note').textContent()).toBe(`field-to-constructor: ${odd}`);
    expect(await page.title()).toBe(`${odd}: beanshift plan`);
    expect(await page.locator('#stray').count()).toBe(0);
    expect(events).toEqual([]);
  });

  test('draws cycles of any length with no label on another or outside the picture', async () => {
    const name = (_, index: number) => `${index % 3 ? 'aVeryLongNameOfAServiceImplementation' : '订单'}${index}`;
    const cycleGroups = [1, 2, 3, 12, 13, 5000].map((length) => ring(Array.from({ length }, name)));
    const { page } = await open({ ...SAMPLE, cycleGroups });
    await page.getByText('More cycles').click();
    const pictures = await page.locator('.cycle').evaluateAll((all) =>
      all.map((svg) => ({
        frame: svg.getBoundingClientRect().toJSON(),
        beans: svg.querySelectorAll('rect').length,
        boxes: [...svg.querySelectorAll('rect, text:not(.bean, :empty)')].map((box) =>
          box.getBoundingClientRect().toJSON(),
        ),
      })),
    );
    expect(pictures.map(({ beans }) => beans)).toEqual([1, 2, 3, 12, 12, 12]);
    const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const inside = (a, b) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
    for (const { frame, boxes } of pictures) {
      expect(boxes.filter((box) => !inside(box, frame))).toEqual([]);
      expect(boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other)))).toEqual([]);
    }
  });

  test('with 2,000 files, opens only a few and finds any', async () => {
    const changes = Array.from({ length: 2000 }, (_, index) =>
      change(`Service${index}`, `m${index % 20}/Service${index}.java`),
    );
    const { page } = await open(planResult([phase('field-to-constructor', changes)]));
    expect(await page.locator('.file').count()).toBe(2000);
    expect(await page.locator('.file[open]').count()).toBe(10);
    expect([await shownFiles(page), await page.locator('.module:visible').count()]).toEqual([[], 20]);
    await page.locator('.module > summary').nth(1).focus();
    await page.keyboard.press('j');
    expect(await focusedFile(page)).toBe('m1/Service1.java');
    await page.keyboard.press('Enter');
    await page.locator('#search').fill('service1999');
    expect(await shownFiles(page)).toEqual(['m19/Service1999.java']);
    expect(await page.locator('.file[open]:visible').textContent()).toContain('+    Service1999(Stock stock) {');
    await page.locator('#search').fill('');
    expect(await page.locator('.file[open]').count()).toBe(10);
    await page.locator('[data-open=true]').click();
    expect(await page.locator('.file[open]').count()).toBe(2000);
  });
});
