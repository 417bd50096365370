import usual from '../../jest.config.mjs';

// These start their own databases, and need more of the machine than Node.
const { globalSetup: _setUp, globalTeardown: _tearDown, ...shared } = usual;

export default { ...shared, rootDir: '../..', testRegex: '\\.system\\.ts$', testTimeout: 600_000 };
