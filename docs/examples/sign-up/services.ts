import type { Express } from 'express';

/** The context of the boot. Each action adds what it makes, for those that depend on it. */
export interface Services {
  app: Express;
  url: string;
}
