export function ImportHost(): null {
  return null;
}
