import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { REASONS } from '../../src/plan/reasons';
import { planPage } from '../../src/report/html/page';
import { tempProject } from '../support/cli';
import { change, phase, planResult, SAMPLE, skip } from './sample-plan';

const executablePath =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

// The tests must pass on a machine with only Node. With CHROMIUM set, a missing browser is a failure.
(executablePath ? describe : describe.skip)('the page in Chromium', () => {
  let browser;
  beforeAll(async () => {
    const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
    browser = await chromium.launch({ executablePath, args });
  });
  afterAll(() => browser?.close());

  async function open(result, options = {}, project = 'shop') {
    const file = tempProject({ 'plan.html': planPage(result, project) }).path('plan.html');
    const page = await browser.newPage({ offline: true, ...options });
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
    expect(await shownFiles(page)).toEqual(['src/Orders.java', 'billing/Billing.java']);
    expect(await page.locator('del').first().textContent()).toBe('-    @Autowired');
    expect(await page.locator('.reason').first().innerText()).toContain(REASONS.cycle.next);
    expect(await page.locator('.reason').first().textContent()).toContain('src/Setup.java:31');
    const picture = page.getByRole('img', { name: 'Cycle: orders -> refunds -> orders' });
    expect(await picture.locator('text').allTextContents()).toEqual(['orders', 'refunds']);
    expect(await picture.locator('path').count()).toBe(2);
    expect(events).toEqual([]);
  });

  test('can be read without its script', async () => {
    const { page } = await open(SAMPLE, { javaScriptEnabled: false });
    expect(await page.locator('ins').first().isVisible()).toBe(true);
  });

  test('works by keyboard alone', async () => {
    const { page } = await open(SAMPLE);
    await page.keyboard.press('/');
    await page.keyboard.type('BILLING/');
    expect(await shownFiles(page)).toEqual(['billing/Billing.java']);
    expect(await page.locator('#matches').textContent()).toBe('1 found');
    expect(await page.locator('.reason:visible').count()).toBe(0);

    // Past the theme, "Expand all" and "Collapse all", to the file.
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    expect(await page.locator('.file[open]:visible').count()).toBe(0);

    for (const key of ['/', 'Escape']) await page.keyboard.press(key);
    expect(await shownFiles(page)).toHaveLength(2);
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
    const result = planResult([phase('field-to-constructor', [file], [skipped], [odd])], { warnings: [odd] });
    const { page, events } = await open(result, {}, odd);
    expect(await page.locator('ins').allTextContents()).toEqual([`+${odd}`, '+diff --git a/x b/x', '+@@ -1 +1 @@']);
    expect(await shownFiles(page)).toEqual([`${odd}.java`]);
    expect(await page.locator('.note').textContent()).toBe(odd);
    expect(await page.title()).toBe(`${odd}: beanshift plan`);
    expect(await page.locator('#stray').count()).toBe(0);
    expect(events).toEqual([]);
  });

  test('draws cycles of any length with no bean on another or outside the picture', async () => {
    const skips = [1, 2, 3, 4, 5, 7, 11, 12, 13, 5000].map((length) => {
      const name = (index: number) => `${index % 3 ? 'aVeryLongNameOfAServiceImplementation' : 'b'}${index % length}`;
      const beans = Array.from({ length }, (_, index) => name(index));
      return skip(`field${length}`, { code: 'cycle', cycle: [...beans, beans[0]] });
    });
    const { page } = await open(planResult([phase('field-to-constructor', [], skips)]));
    await page.getByText('8 more cycles').click();
    const pictures = await page.locator('.cycle').evaluateAll((all) =>
      all.map((svg) => ({
        frame: svg.getBoundingClientRect().toJSON(),
        boxes: [...svg.querySelectorAll('rect')].map((box) => box.getBoundingClientRect().toJSON()),
      })),
    );
    expect(pictures.map(({ boxes }) => boxes.length)).toEqual([1, 2, 3, 4, 5, 7, 11, 12, 12, 12]);
    const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const inside = (a, b) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
    for (const { frame, boxes } of pictures) {
      expect(boxes.filter((box) => !inside(box, frame))).toEqual([]);
      expect(boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other)))).toEqual([]);
    }
  });

  test('with 2,000 files, opens only a few and finds any', async () => {
    const changes = Array.from({ length: 2000 }, (_, index) => change(`Service${index}`));
    const { page } = await open(planResult([phase('field-to-constructor', changes)]));
    expect(await page.locator('.file').count()).toBe(2000);
    expect(await page.locator('.file[open]').count()).toBe(10);
    await page.locator('#search').fill('service1999');
    expect(await shownFiles(page)).toEqual(['src/Service1999.java']);
    expect(await page.locator('.file[open]:visible').textContent()).toContain('+    Service1999(Stock stock) {');
    await page.locator('#search').fill('');
    expect(await page.locator('.file[open]').count()).toBe(10);
    await page.locator('[data-open=true]').click();
    expect(await page.locator('.file[open]').count()).toBe(2000);
  });
});
