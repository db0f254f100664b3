import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { splitUrl } from '../../../lib/transports/undici/split-url.js';
import { SEED } from '../../support/outcomes.js';

const PIECES = [
  '/',
  '/',
  '/a',
  '/7',
  '.',
  '..',
  '%2e',
  '%2E',
  '%',
  '?',
  'a=b',
  '&',
  '#',
  '@',
  ':8',
  '\\',
  ' ',
  "'",
  'é',
];
const origin = fc.constantFrom('http://h', 'http://h.test', 'http://h:80', 'http://h:8', 'https://h', 'http://H');
const url = fc
  .tuple(origin, fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }))
  .map(parts => parts.flat().join(''));

it('splits every URL as a parser does, whichever came before it', () => {
  const matchesParser = urls => {
    for (const text of urls.filter(each => URL.canParse(each))) {
      const { origin, pathname, search } = new URL(text);
      expect(splitUrl(text)).toEqual({ origin, path: pathname + search });
    }
  };
  fc.assert(fc.property(fc.array(url, { minLength: 200 }), matchesParser), SEED);
});
