import { expect, test } from 'vitest';
import { formatQuantity } from '../../engine/reports/quantities.ts';

test.each([
  [99.999, '99.9990%'],
  [99.999_879, '99.99987%'],
  [99.999_999_999_9, '99.9999999%'],
  [98.456, '98.45%'],
  [0.000_123, '0.00012%'],
  [3.2e-9, '3.2e−9%'],
  [0, '0%'],
])('%d percent reads as %s', (value, text) => {
  expect(formatQuantity(value, 'percent', 'metric')).toBe(text);
});

test('lengths follow the units, and what is unknown is a dash', () => {
  expect(formatQuantity(30.48, 'height', 'imperial')).toBe('100.0 ft');
  expect(formatQuantity(16_093.44, 'distance', 'imperial')).toBe('10.00 mi');
  expect(formatQuantity(-34.12, 'dBm', 'imperial')).toBe('−34.1 dBm');
  expect(formatQuantity(null, 'dB', 'metric')).toBe('–');
});
