export function importFile(_file: string, _project: string, _options: unknown): void {}
