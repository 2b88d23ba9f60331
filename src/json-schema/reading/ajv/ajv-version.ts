import loadInstalled from './load-ajv.cjs';

type Installed = ReturnType<typeof loadInstalled>;

/**
 * Ajv and its formats, if their versions suit. package.json accepts any, so that a project which has an
 * older one for another tool can still install this package.
 */
export function loadAjv(
  draft: Parameters<typeof loadInstalled>[0],
): Required<Pick<Installed, 'library' | 'addFormats'>> {
  const { ajvVersion, formatsVersion, library, addFormats, error } = loadInstalled(draft);
  if (!ajvVersion) throw unusable('ajv is not installed');
  if (!suits(ajvVersion, 8, 17)) throw unusable(`ajv ${ajvVersion} is installed`);
  if (!formatsVersion) throw unusable('ajv-formats is not installed');
  // Version 2 would run, but passes a time without its offset and an IPv4 address with leading zeros.
  if (!suits(formatsVersion, 3, 0)) throw unusable(`ajv-formats ${formatsVersion} is installed`);
  if (!library || !addFormats) throw unusable('they could not be loaded', { cause: error });
  return { library, addFormats };
}

function suits(version: string, wantedMajor: number, lowestMinor: number): boolean {
  const [major, minor = 0] = version.split('.').map(Number);
  return major === wantedMajor && minor >= lowestMinor;
}

function unusable(reason: string, options?: ErrorOptions): Error {
  const needs = 'Checking with a JSON Schema needs ajv 8 (8.17 or later) and ajv-formats 3';
  return new Error(`${needs}, but ${reason}: npm install ajv@8 ajv-formats@3`, options);
}
