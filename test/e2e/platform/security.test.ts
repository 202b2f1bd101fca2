import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packagedApp } from '../support/app.ts';
import { request } from '../support/bridge.ts';
import { DESKTOP_FLAGS, type DesktopApp, openOnDesktop } from '../support/desktop.ts';

const HOME = 'app://tautline/';

describe.runIf(packagedApp)('the packaged app has no way in', () => {
  let app: DesktopApp;
  /** Stands for the network: a server of our own, which the app must never reach. */
  let outside: string;
  let visits = 0;
  const server = createServer((_request, response) => response.end(String(++visits)));

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    outside = `http://127.0.0.1:${server.address().port}/`;
    app = await openOnDesktop(packagedApp);
  });
  afterAll(async () => {
    await app.close();
    server.close();
  });

  const windowAddresses = () =>
    app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows().map((window) => window.webContents.getURL()));

  test('the page is sandboxed and isolated, and sees two functions and no Node', async () => {
    const preferences = await app.inMain(({ webContents }) =>
      webContents.getAllWebContents()[0].getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
    });
    expect(await app.page.evaluate('[typeof require, typeof process, ...Object.keys(tautline)]')).toEqual([
      'undefined',
      'undefined',
      'send',
      'listen',
      'setMenuState',
    ]);
  });

  test('an inline script does not run', async () => {
    const violated = await app.page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
          document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
        }),
    );
    expect([violated, await app.page.evaluate('window.ran')]).toEqual(['script-src-elem', undefined]);
  });

  test('neither the page nor its session can reach a server', async () => {
    await expect(app.page.evaluate((url) => fetch(url, { mode: 'no-cors' }), outside)).rejects.toThrow(
      /Failed to fetch/,
    );
    await expect(app.inMain(({ net }, url) => net.fetch(url), outside)).rejects.toThrow(/ERR_BLOCKED_BY_CLIENT/);
    expect(visits).toBe(0);
    expect(await (await fetch(outside)).text()).toBe('1');
  });

  test('no permission is granted', async () => {
    expect(await app.page.evaluate(() => Notification.requestPermission())).toBe('denied');
    for (const name of ['clipboard-read', 'geolocation', 'camera']) {
      expect(await app.page.evaluate(async (name) => (await navigator.permissions.query({ name })).state, name)).toBe(
        'denied',
      );
    }
  });

  test('the scheme serves the page and nothing beside it', async () => {
    const statusOf = (path: string) => app.inMain(async ({ net }, url) => (await net.fetch(url)).status, HOME + path);
    expect(await statusOf('index.html')).toBe(200);
    for (const path of ['../library/index.js', '..%2fmain.cjs', '%2e%2e/%2e%2e/package.json'])
      expect(await statusOf(path)).toBe(404);
  });

  test('arguments are validated, and a path is no file', async () => {
    const reply = await request(app.page, 'importProject', { file: { name: 'a.xml', path: import.meta.filename } });
    expect(reply.refusal.code).toBe('request-invalid');
    expect((await app.page.evaluate(() => window.tautline.send('text', () => {}))).refusal.code).toBe(
      'request-invalid',
    );
  });

  test('another page is not answered, even with our preload script', async () => {
    const reply = await app.inMain(async ({ app, BrowserWindow }) => {
      const window = new BrowserWindow({
        show: false,
        webPreferences: { preload: `${app.getAppPath()}/dist/preload.cjs` },
      });
      await window.loadURL('data:text/html,');
      const answer = await window.webContents.executeJavaScript('tautline.send(Uint8Array.of(0xc1), () => {})');
      window.destroy();
      return answer;
    });
    expect(reply.refusal).toEqual({ code: 'request-invalid', params: { reason: 'tautline:request' } });
  });

  test('the program cannot be made to act as Node', async () => {
    const env = { ...process.env, TAUTLINE_DATA: app.dataFolder, ELECTRON_RUN_AS_NODE: '1' };
    // As Node it would print its version. As Tautline it hands over to the open window, and ends.
    const { stdout } = await promisify(execFile)(packagedApp, ['--version', ...DESKTOP_FLAGS], { env });
    expect(stdout).toBe('');
  });

  test('the page cannot open a window or leave', async () => {
    expect(await app.page.evaluate((url) => window.open(url), outside)).toBeNull();
    const wasStopped = await app.inMain(({ webContents }, url) => {
      const [page] = webContents.getAllWebContents();
      void page.executeJavaScript(`location.href = '${url}'`);
      return new Promise((resolve) => page.once('will-navigate', (event) => resolve(event.defaultPrevented)));
    }, outside);
    expect(wasStopped).toBe(true);
    expect(await windowAddresses()).toEqual([HOME]);
  });
});
