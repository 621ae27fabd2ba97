export function notesOn(..._parts: unknown[]): string[] {
  return [];
}
