import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findJava, thisMachine, type Machine } from '../src/java';

function machine(platform: NodeJS.Platform, env: NodeJS.ProcessEnv, versions: Record<string, string>): Machine {
  const banner = (program: string) => (program in versions ? `openjdk version "${versions[program]}"` : undefined);
  return { platform, env, banner: (program) => Promise.resolve(banner(program)) };
}

async function problem(setting: string, on: Machine) {
  const found = await findJava(setting, on);
  assert.ok('problem' in found);
  assert.match(found.problem, /Install Java 17 or later/);
  return found.problem;
}

const linux = machine(
  'linux',
  { JAVA_HOME: '/opt/home', PATH: '/bin:/usr/bin' },
  {
    '/opt/set/bin/java': '21',
    '/opt/home/bin/java': '17.0.2',
    '/usr/bin/java': '25-ea',
    '/opt/old/bin/java': '1.8.0_402',
  },
);

test('the setting comes first, as a home or as the program', async () => {
  assert.deepEqual(await findJava('/opt/set', linux), { java: '/opt/set/bin/java' });
  assert.deepEqual(await findJava(' /opt/set/bin/java ', linux), { java: '/opt/set/bin/java' });
});

test('JAVA_HOME comes before PATH, unless it is too old', async () => {
  assert.deepEqual(await findJava('', linux), { java: '/opt/home/bin/java' });
  const env = { ...linux.env, JAVA_HOME: '/opt/old' };
  assert.deepEqual(await findJava('', { ...linux, env }), { java: '/usr/bin/java' });
});

test('a wrong setting is reported, not passed over', async () => {
  assert.match(await problem('/opt/old', linux), /is Java 8, which is too old/);
  assert.match(await problem('/nowhere', linux), /no Java at \/nowhere/);
});

test('Windows has its own separators, and quotes', async () => {
  const java = 'C:\\Program Files\\Java\\bin\\java.exe';
  const windows = machine('win32', { PATH: 'C:\\Windows;"C:\\Program Files\\Java\\bin"' }, { [java]: '17' });
  assert.deepEqual(await findJava('', windows), { java });
});

test('a macOS bundle is a home', async () => {
  const java = '/Library/Java/t.jdk/Contents/Home/bin/java';
  assert.deepEqual(await findJava('/Library/Java/t.jdk', machine('darwin', {}, { [java]: '17' })), { java });
});

test('nothing is run from the open folder', async () => {
  const local = machine('linux', { PATH: '.::bin' }, { java: '17', 'bin/java': '17' });
  assert.match(await problem('', local), /found none/);
  assert.match(await problem('bin/java', local), /no Java at/);
});

test('the Java that runs the build is found', async () => {
  assert.ok('java' in (await findJava('', thisMachine)));
});
