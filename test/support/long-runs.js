import { executeServerCommand } from '@web/test-runner-commands';

const isLong = await executeServerCommand('isLong');

/**
 * The size of a long run: `short` in `npm test`, and `long` in `npm run test:long` and in Firefox.
 * Importing this is what puts a file in `test:long`.
 */
export const runSize = ({ short, long }) => (isLong ? long : short);
