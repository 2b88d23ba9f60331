// Preloaded into a run of the command, to disturb it at the calls that change the disk.
//   KILL_AT=n    SIGKILL before the nth such call, or halfway through it if it writes bytes
//   FAIL_AT=n    the nth such call finds the disk full
//   VOLUME=name  no rename leads into this folder from outside, as if it were another disk
//   EDIT=file    the user saves this file just after its replacement has been prepared
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { KILL_AT, FAIL_AT, VOLUME, EDIT } = process.env;
const { writeFileSync } = fs;
const failure = (code, syscall) => Object.assign(new Error(code), { code, syscall });
let calls = 0;

for (const name of ['writeFile', 'rename', 'unlink', 'rmdir', 'rm', 'chmod']) {
  const original = fs[`${name}Sync`];
  fs[`${name}Sync`] = (...args) => {
    calls++;
    if (calls === Number(KILL_AT)) {
      if (name === 'writeFile') original(args[0], args[1].slice(0, args[1].length / 2));
      process.kill(process.pid, 'SIGKILL');
    }
    if (calls === Number(FAIL_AT)) throw failure('ENOSPC', name);
    if (name === 'rename' && VOLUME && args[0].includes(`/${VOLUME}/`) !== args[1].includes(`/${VOLUME}/`)) {
      throw failure('EXDEV', name);
    }
    if (name === 'writeFile' && EDIT) writeFileSync(EDIT, 'at the last moment');
    return original(...args);
  };
}
syncBuiltinESMExports();
