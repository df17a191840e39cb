import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';

const file = 'syntaxes/struct.tmLanguage.json';
const grammar = new Registry({
  onigLib: loadWASM(fs.readFileSync('node_modules/vscode-oniguruma/release/onig.wasm')).then(() => ({
    createOnigScanner,
    createOnigString,
  })),
  loadGrammar: () => Promise.resolve(parseRawGrammar(fs.readFileSync(file, 'utf8'), file)),
}).loadGrammar('source.struct');

/** The pieces of a line whose innermost scope starts like this. */
async function pieces(line: string, scope: string) {
  const tokens = (await grammar)?.tokenizeLine(line, INITIAL).tokens ?? [];
  return tokens
    .filter(({ scopes }) => scopes.at(-1)?.startsWith(scope))
    .map((t) => line.slice(t.startIndex, t.endIndex));
}

test('a keyword is one only at the start of a statement', async () => {
  assert.deepEqual(await pieces('MEMBER bar (node, 2): beam; case load { load at all: Fy = 1 }', 'keyword.control'), [
    'MEMBER',
    'case',
    'load',
    'at',
    'all',
  ]);
});

test('units follow values', async () => {
  const line = 'section m: E = 200 GPa, I = 8e6mm⁴, alpha = 12e-6 /°C, gamma = 78.5 kN/m^3';
  assert.deepEqual(await pieces(line, 'support.type'), ['GPa', 'mm⁴', '°C', 'kN', 'm']);
  assert.deepEqual(await pieces(line, 'constant.numeric'), ['200', '8e6', '12e-6', '78.5', '3']);
  assert.deepEqual(await pieces(line, 'variable.other.property'), ['E', 'I', 'alpha', 'gamma']);
});

test('results differ from comments', async () => {
  assert.deepEqual(await pieces('node A (0) /* top */ //=> uy = 0', 'string'), ['//=> uy = 0']);
  assert.deepEqual(await pieces('//===== nodes', 'comment'), ['//===== nodes']);
  assert.deepEqual(await pieces('node A (0) # the //=> mark', 'comment'), ['# the //=> mark']);
});
