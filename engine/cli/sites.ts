export function sites(_file: string, _options: unknown): void {}
