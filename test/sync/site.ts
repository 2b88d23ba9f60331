import { existsSync, lstatSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type SyncOptions, sync } from '../../src/sync/index.js';
import { folderWith } from '../support/temporary-folder.js';
import { writeFiles } from '../support/write-files.js';

/** A project named `app`, with packages put straight into its node_modules. */
export class Site {
  /** Holds the project, so that there is an outside to point at. */
  readonly outside = folderWith();
  readonly root = join(this.outside, 'app');
  readonly manifest;

  constructor(options: object = {}) {
    this.manifest = {
      name: 'app',
      opus: { enabled: true, options },
      dependencies: {} as Record<string, string>,
    };
    this.save();
  }

  /** Puts a package in place without declaring it. */
  unpack(name: string, map: unknown, files: Record<string, string> = {}, fields: object = {}) {
    const folder = this.at(`node_modules/${name}`);
    rmSync(folder, { recursive: true, force: true });
    const manifest = { name, ...(map !== undefined && { opus: { app: map } }), ...fields };
    writeFiles(folder, { ...files, 'package.json': JSON.stringify(manifest, null, 2) });
    return this;
  }

  install(name: string, map: unknown, files: Record<string, string> = {}, fields: object = {}) {
    this.manifest.dependencies[name] = '*';
    return this.save().unpack(name, map, files, fields);
  }

  uninstall(name: string) {
    delete this.manifest.dependencies[name];
    return this.save().remove(`node_modules/${name}`);
  }

  save(fields: object = {}) {
    return this.write({ 'package.json': JSON.stringify(Object.assign(this.manifest, fields), null, 2) });
  }

  at(path: string) {
    return join(this.root, path);
  }

  write(files: Record<string, string>) {
    writeFiles(this.root, files);
    return this;
  }

  remove(path: string) {
    rmSync(this.at(path), { recursive: true });
    return this;
  }

  has(path: string) {
    return existsSync(this.at(path));
  }

  read(path: string) {
    return readFileSync(this.at(path), 'utf8');
  }

  sync(options: SyncOptions = {}) {
    return sync({ root: this.root, env: {}, ...options });
  }

  /** Syncs, and gives lines such as `create a.txt` and `conflict b.txt`. */
  async lines(options?: SyncOptions) {
    const { changes, conflicts } = await this.sync(options);
    return [
      ...changes.map(({ action, path }) => `${action} ${path}`),
      ...conflicts.map(({ path }) => `conflict ${path}`),
    ];
  }

  /** The project's own files, with their text. */
  files() {
    return filesOf(this.root, /^(node_modules|\.opus|package\.json$|opus\.map$)/);
  }

  /** Changes with any write, even one that is undone: a folder's time shows what came and went in it. */
  snapshot(folder = this.outside): unknown {
    const stats = lstatSync(folder, { bigint: true });
    const inner = stats.isDirectory()
      ? readdirSync(folder).map((name) => this.snapshot(join(folder, name)))
      : [];
    return [folder, stats.ino, stats.ctimeNs, stats.mtimeNs, stats.size, inner];
  }
}

export function filesOf(folder: string, except = /^$/): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) =>
    path.replaceAll('\\', '/'),
  );
  const files = paths.filter((path) => !except.test(path) && lstatSync(join(folder, path)).isFile());
  return Object.fromEntries(files.sort().map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}
