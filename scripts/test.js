import { installAndBuild, tool } from './run.js';
import { installSystemTools } from './system-tools.js';

installSystemTools();
// The build is also the type check: it compiles the sources, and no tests.
installAndBuild();
tool('@biomejs/biome', 'biome', ['check', '--error-on-warnings']);
tool('vitest', 'vitest', ['run', '--config', 'test/vitest.config.js', ...process.argv.slice(2)]);
