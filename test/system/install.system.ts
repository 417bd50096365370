import { execFileSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDemo } from '../../scripts/demo-process';
import { Client } from '../support/client';
import { useFolder } from '../support/command';

const folder = useFolder();
const npm = (cwd: string, ...args: string[]) =>
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, encoding: 'utf8' }).trim();

it.each([
  ['a tarball', () => join(folder, npm('.', 'pack', '--pack-destination', folder).split('\n').at(-1)!)],
  ['a git URL, which holds only what is committed', () => `git+file://${process.cwd()}`],
])('installed from %s, era demo runs with its portal and its console', async (_source, packageOf) => {
  const home = mkdtempSync(join(folder, 'home-'));
  writeFileSync(join(home, 'package.json'), '{}');
  npm(home, 'install', packageOf());

  const demo = await startDemo(join(home, 'sandbox'), [], {}, join(home, 'node_modules', '.bin', 'era'));
  try {
    const browser = new Client(demo.url);
    const script = /src="([^"]+\.js)"/.exec(await browser.get('/'))![1]!;
    expect([
      demo.output(),
      await browser.get(script),
      await browser.get('/docs/'),
      await browser.get('/docs/swagger-ui-bundle.js'),
    ]).toEqual(
      ['The balance is 0.00', 'Drop your file here', 'swagger-ui', 'SwaggerUIBundle'].map((text) =>
        expect.stringContaining(text),
      ),
    );
    const [{ id }] = await new Client(demo.url, demo.employerKey).list('/v1/payments');
    expect(String(await new Client(demo.url, demo.employerKey).get(`/v1/payments/${id}/advice`))).toMatch(/^%PDF/);
  } finally {
    await demo.stop();
  }
});
