import { workloadsWith } from './schemas.mjs';

export const { profile, order, form } = workloadsWith({ exact: true });
