export { sync } from './sync.js';
export { SyncError, type SyncIssue } from './sync-error.js';
export type {
  ConflictAnswer,
  ConflictQuestion,
  SyncBackup,
  SyncChange,
  SyncConflict,
  SyncFile,
  SyncOptions,
  SyncResult,
} from './types.js';
