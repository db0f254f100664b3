// The names of lazily loaded chunks change with their contents, so old ones would pile up.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
