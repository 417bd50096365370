import { createSecretKey, randomBytes } from 'node:crypto';
import { seal, unseal } from './seal';

const key = createSecretKey(randomBytes(32));
const clear = Buffer.from('900123456');

it('never repeats a nonce, even as its supply is refilled', () => {
  const sealed = Array.from({ length: 2000 }, () => seal(key, 'ssn', clear));
  expect(new Set(sealed.map((value) => value.toString('hex', 1, 13))).size).toBe(2000);
  expect(sealed.every((value) => unseal(key, 'ssn', value).equals(clear))).toBe(true);
});

it('opens only with the same key and label, and with every byte intact', () => {
  const sealed = seal(key, 'ssn', clear);
  expect(() => unseal(createSecretKey(randomBytes(32)), 'ssn', sealed)).toThrow();
  expect(() => unseal(key, 'file-chunk', sealed)).toThrow();
  for (let index = 0; index < sealed.length; index++) {
    expect(() => unseal(key, 'ssn', Buffer.from(sealed.with(index, sealed[index]! ^ 1)))).toThrow();
  }
});
